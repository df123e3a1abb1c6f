import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import { type Actor, assertCan, type RoomTransaction, RoomTransactions } from '#libs/access';
import { changesBetween } from '#libs/audit';
import { Config } from '#libs/config';
import {
  type Action,
  ApiError,
  type CreateAction,
  type UpdateAction,
  usualActionKind,
} from '#libs/contracts';
import { ActionEntity, MemberEntity, type MessageEntity } from '#libs/database';
import { InvalidInput } from '#libs/http';
import { messagesOf } from '#libs/messages';
import { type ActionFields, fieldsAfter } from './action-changes.js';
import { actionsIn } from './action-queries.js';
import { presentAction } from './present-action.js';

const AUDITED_FIELDS = ['kind', 'description', 'owner_id', 'due_date', 'status', 'completed_at'] as const;

@Injectable()
export class ActionsService {
  constructor(
    private readonly transactions: RoomTransactions,
    private readonly config: Config,
  ) {}

  create(actor: Actor, roomId: string, { message_id, ...input }: CreateAction): Promise<Action> {
    return this.transactions.run(actor, roomId, 'write', async (transaction) => {
      const { manager, room, audit } = transaction;
      const earlier = message_id && (await madeEarlier(transaction, message_id, input.description));
      if (earlier) return presentAction(earlier, this.config.timeZone);

      const source = message_id ? await findSource(transaction, message_id) : undefined;
      const fields = fieldsAfter(await defaultsFor(transaction, source), input);
      if (!fields.description) throw source ? new ApiError('message_has_no_text') : descriptionMissing();
      await assertMayOwn(transaction, input.owner_id);

      const number = ((await manager.maximum(ActionEntity, 'number', { roomId })) ?? 0) + 1;
      const now = new Date();
      await manager.insert(ActionEntity, {
        ...fields,
        roomId: room.roomId,
        number,
        sourceId: source?.messageId ?? null,
        createdBy: actor.userId,
        createdAt: now,
        updatedAt: now,
      });
      await audit({ action: 'action_added', details: { number } }, fields.ownerId ?? undefined);
      const action = presentAction(await findAction(transaction, number), this.config.timeZone);
      announceChange(transaction, action);
      return action;
    });
  }

  update(actor: Actor, roomId: string, number: number, input: UpdateAction): Promise<Action> {
    return this.transactions.run(actor, roomId, 'read', async (transaction) => {
      const { manager, audit } = transaction;
      const row = await findAction(transaction, number);
      // Preventive work outlives the incident, and is often given to someone who only follows it.
      const reportsOwnProgress = row.ownerId === actor.userId && Object.keys(input).join() === 'status';
      if (!reportsOwnProgress) assertCan(transaction, 'write');
      if (input.owner_id !== row.ownerId) await assertMayOwn(transaction, input.owner_id);

      const before = presentAction(row, this.config.timeZone);
      const fields = fieldsAfter(row, input);
      if (isDeepStrictEqual(fields, fieldsAfter(row, {}))) return before;

      await manager.update(ActionEntity, { roomId, number }, { ...fields, updatedAt: new Date() });
      const action = presentAction(await findAction(transaction, number), this.config.timeZone);
      const changes = changesBetween(before, action, AUDITED_FIELDS);
      await audit({ action: 'action_changed', details: { number, changes } }, action.owner_id ?? undefined);
      announceChange(transaction, action, before);
      return action;
    });
  }
}

async function findAction({ manager, room }: RoomTransaction, number: number): Promise<ActionEntity> {
  const action = await actionsIn(manager, room.roomId).andWhere({ number }).getOne();
  if (!action) throw new ApiError('action_not_found');
  return action;
}

/** A second click makes nothing. A message that holds two tasks gives a second action by another description. */
function madeEarlier(
  { manager, room }: RoomTransaction,
  sourceId: string,
  description: string | undefined,
): Promise<ActionEntity | null> {
  return actionsIn(manager, room.roomId)
    .andWhere({ sourceId, ...(description && { description }) })
    .getOne();
}

async function findSource({ manager, room }: RoomTransaction, messageId: string): Promise<MessageEntity> {
  const message = await messagesOf(manager, room.roomId).andWhere({ messageId }).getOne();
  if (!message || message.deletedAt) throw new ApiError('message_not_found');
  return message;
}

async function defaultsFor(transaction: RoomTransaction, source?: MessageEntity): Promise<ActionFields> {
  const mentioned = source?.mentions.length === 1 ? source.mentions[0] : undefined;
  return {
    kind: usualActionKind(transaction.room.status),
    description: source && source.messageType !== 'system' ? source.content.trim() : '',
    ownerId: mentioned && (await isMember(transaction, mentioned)) ? mentioned : null,
    dueDate: null,
    status: 'open',
    completedAt: null,
  };
}

async function assertMayOwn(transaction: RoomTransaction, userId?: string | null): Promise<void> {
  if (userId && !(await isMember(transaction, userId))) {
    throw new ApiError('owner_not_member', { user_id: userId });
  }
}

function isMember({ manager, room }: RoomTransaction, userId: string): Promise<boolean> {
  return manager.existsBy(MemberEntity, { roomId: room.roomId, userId });
}

function descriptionMissing(): InvalidInput {
  return new InvalidInput({
    field: 'description',
    problem: { 'zh-TW': '必須填寫，或改填 message_id', en: 'must be given, or else a message_id' },
  });
}

function announceChange({ announce, actor, room }: RoomTransaction, action: Action, before?: Action): void {
  // An owner who has left must hear nothing more of the room.
  const ownerIds = [before, action].flatMap((state) =>
    state?.owner_id && !state.owner_left ? [state.owner_id] : [],
  );
  announce('action.changed', { action, ownerIds });

  const ownerId = action.owner_id;
  if (!ownerId || ownerId === before?.owner_id || ownerId === actor.userId) return;
  const by = { user_id: actor.userId, display_name: actor.displayName };
  announce('action.assigned', { action, ownerId, roomTitle: room.title, by });
}
