import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { actionsIn } from '#libs/actions';
import { Config } from '#libs/config';
import { MemberEntity, type MessageEntity, RoomEntity, UserEntity } from '#libs/database';
import { dispositionsOf } from '#libs/dispositions';
import { messagesOf } from '#libs/messages';
import {
  type BareFile,
  postedFiles,
  type Snapshot,
  type SnapshotJson,
  type SnapshotMessage,
} from '#libs/snapshot';
import { ReportFailure } from '#libs/writing';
import type { RoomRecords, SavedSnapshot } from '../saved-snapshots.js';
import { snapshotAction, snapshotDispositions } from './snapshot-decisions.js';
import { bareFile, snapshotMember, snapshotMessage, snapshotRoom } from './snapshot-parts.js';

export interface Collected extends SavedSnapshot {
  takenAt: Date;
  roomTitle: string;
  counts: { messages: number; files: number };
}

/** Few enough that the chat does not feel one page being read. */
const PAGE_SIZE = 100;

/** Every read of one call sees the same moment, however the room changes meanwhile. */
@Injectable()
export class Collector {
  constructor(
    private readonly dataSource: DataSource,
    private readonly config: Config,
  ) {}

  collect(roomId: string, requestedBy: string): Promise<Collected> {
    return this.dataSource.transaction('REPEATABLE READ', async (manager) => {
      const room = await manager.findOneByOrFail(RoomEntity, { roomId });
      const takenAt = new Date();
      const members = await manager.find(MemberEntity, {
        where: { roomId },
        relations: { user: true },
        order: { addedAt: 'ASC', userId: 'ASC' },
      });
      const { messages, messagesJson, files } = await chatOf(manager, room);
      if (messages.every(({ message_type }) => message_type === 'system')) {
        throw new ReportFailure('no_messages', 'The last message was deleted after the report was asked for');
      }
      const rest: Omit<Snapshot, 'messages'> = {
        ...(await recordsOf(manager, room)),
        time_zone: this.config.timeZone,
        taken_at: takenAt.toISOString(),
        requested_by: requestedBy,
        members: members.map(snapshotMember),
        files: postedFiles(messages, files),
      };
      return {
        json: `{"messages":${messagesJson},${JSON.stringify(rest).slice(1)}` as SnapshotJson,
        requestedBy,
        takenAt,
        roomTitle: room.title,
        counts: { messages: messages.length, files: files.length },
      };
    });
  }

  records(roomId: string): Promise<RoomRecords> {
    return this.dataSource.transaction('REPEATABLE READ', async (manager) =>
      recordsOf(manager, await manager.findOneByOrFail(RoomEntity, { roomId })),
    );
  }
}

async function recordsOf(manager: EntityManager, room: RoomEntity): Promise<RoomRecords> {
  const opener = await manager.findOneByOrFail(UserEntity, { userId: room.createdBy });
  const actions = await actionsIn(manager, room.roomId).getMany();
  const dispositions = await dispositionsOf(manager, room);
  return {
    room: snapshotRoom(room, opener),
    actions: actions.map(snapshotAction),
    dispositions: dispositions.flatMap(snapshotDispositions),
  };
}

/** Turned into JSON a page at a time as well, so that no step takes longer in a longer room. */
async function chatOf(
  manager: EntityManager,
  room: RoomEntity,
): Promise<{ messages: SnapshotMessage[]; messagesJson: string; files: BareFile[] }> {
  const messages: SnapshotMessage[] = [];
  const texts: string[] = [];
  const files: BareFile[] = [];
  for await (const page of pagesOf(manager, room)) {
    const said = page.map(snapshotMessage);
    messages.push(...said);
    texts.push(...said.map((message) => JSON.stringify(message)));
    files.push(...page.flatMap(({ file }) => (file ? bareFile(file) : [])));
  }
  return { messages, messagesJson: `[${texts.join()}]`, files };
}

async function* pagesOf(
  manager: EntityManager,
  { roomId, lastSeq }: RoomEntity,
): AsyncGenerator<MessageEntity[]> {
  // By a range, not a limit, which a planner with stale statistics meets by sorting all that follows.
  for (let after = 0; after < lastSeq; after += PAGE_SIZE) {
    yield messagesOf(manager, roomId)
      .andWhere('message.seq > :after AND message.seq <= :last', { after, last: after + PAGE_SIZE })
      .andWhere('message.deletedAt IS NULL')
      .orderBy('message.seq')
      .getMany();
  }
}
