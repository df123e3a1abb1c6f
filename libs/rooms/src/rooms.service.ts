import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { type Actor, assertCan, type RoomTransaction, RoomTransactions } from '#libs/access';
import { changesBetween, record } from '#libs/audit';
import { Config } from '#libs/config';
import { ApiError, type OpenRoom, type Room, type RoomFacts, type UpdateRoom } from '#libs/contracts';
import { MemberEntity, RoomEntity } from '#libs/database';
import { EventBus } from '#libs/events';
import { appendRoomEvent } from '#libs/messages';
import { localDate } from '#libs/time';
import { notifyWebhooks } from '#libs/webhooks';
import { claimReference } from './external-ref.js';
import { nextIncidentNumber } from './incident-number.js';
import { insertRoom } from './insert-room.js';
import { lotsWithout } from './lots.js';
import { presentFacts, presentRoom } from './presenters.js';
import { changesFor } from './room-changes.js';
import { RoomViews } from './room-views.js';

const AUDITED_FACTS = [
  'title',
  'incident_type',
  'severity',
  'location',
  'equipment',
  'description',
  'lots',
  'visibility',
  'resolution_notes',
] as const;

@Injectable()
export class RoomsService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly transactions: RoomTransactions,
    private readonly views: RoomViews,
    private readonly events: EventBus,
    private readonly config: Config,
  ) {}

  async open(actor: Actor, input: OpenRoom, openedAt = new Date()): Promise<{ room: Room; isNew: boolean }> {
    const outcome = await this.dataSource.transaction(async (manager) => {
      const earlier = input.external_ref && (await claimReference(manager, actor, input.external_ref));
      if (earlier) return { earlierId: earlier.roomId };
      const incidentNo = await nextIncidentNumber(manager, localDate(openedAt, this.config.timeZone));
      const opened = await insertRoom(manager, actor, input, { incidentNo, openedAt });
      const { roomId } = opened.room;
      await record(manager, { action: 'room_opened', actorId: actor.userId, roomId, details: {} });
      await notifyWebhooks(manager, { type: 'room.opened', data: { room: presentFacts(opened.room) } });
      return opened;
    });
    if ('earlierId' in outcome) return { room: await this.views.get(actor, outcome.earlierId), isNew: false };
    this.events.publish('room.opened', { room: presentFacts(outcome.room) });
    return { room: presentRoom(outcome), isNew: true };
  }

  async update(actor: Actor, roomId: string, input: UpdateRoom): Promise<Room> {
    await this.transactions.run(actor, roomId, 'change_status', async (transaction) => {
      // Reopening is the only change that an archived room takes.
      if (input.status !== 'active') assertCan(transaction, 'manage');
      await apply(transaction, input);
    });
    return this.views.get(actor, roomId);
  }

  async addLot(actor: Actor, roomId: string, lot: string): Promise<Room> {
    await this.transactions.run(actor, roomId, 'write', (transaction) =>
      apply(transaction, { lots: [...transaction.room.lots, lot] }),
    );
    return this.views.get(actor, roomId);
  }

  async removeLot(actor: Actor, roomId: string, lot: string): Promise<Room> {
    await this.transactions.run(actor, roomId, 'write', (transaction) => {
      const lots = lotsWithout(transaction.room.lots, [lot]);
      if (lots.length === transaction.room.lots.length) throw new ApiError('lot_not_found');
      return apply(transaction, { lots });
    });
    return this.views.get(actor, roomId);
  }
}

async function apply(transaction: RoomTransaction, input: UpdateRoom): Promise<void> {
  const { manager, room, announce } = transaction;
  const { columns, events } = changesFor(room, input);
  if (Object.keys(columns).length === 0) return;

  const { roomId } = room;
  await manager.update(RoomEntity, { roomId }, columns);
  const before = presentFacts(room);
  Object.assign(room, columns);
  await auditChanges(transaction, before);
  for (const event of events) await appendRoomEvent(transaction, event);
  if (columns.status === 'resolved') {
    await notifyWebhooks(manager, { type: 'room.resolved', data: { room: presentFacts(room) } });
  }

  const members = await manager.findBy(MemberEntity, { roomId });
  announce('room.updated', { room: presentFacts(room), memberIds: members.map(({ userId }) => userId) });
  if (columns.visibility === 'private') announce('room.made_private', { roomId });
}

async function auditChanges({ room, audit }: RoomTransaction, before: RoomFacts): Promise<void> {
  const changes = changesBetween(before, presentFacts(room), AUDITED_FACTS);
  if (changes.length > 0) await audit({ action: 'room_changed', details: { changes } });
  if (room.status !== before.status) {
    await audit({ action: 'status_changed', details: { from: before.status, to: room.status } });
  }
}
