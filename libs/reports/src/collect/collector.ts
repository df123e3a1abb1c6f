import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { actionsIn } from '#libs/actions';
import { Config } from '#libs/config';
import { MemberEntity, RoomEntity, UserEntity } from '#libs/database';
import { dispositionsOf } from '#libs/dispositions';
import { messagesOf } from '#libs/messages';
import { postedFiles, type Snapshot } from '#libs/snapshot';
import { ReportFailure } from '#libs/writing';
import { snapshotAction, snapshotDispositions } from './snapshot-decisions.js';
import { bareFile, snapshotMember, snapshotMessage, snapshotRoom } from './snapshot-parts.js';

interface ReportRequest {
  roomId: string;
  requester: Pick<UserEntity, 'displayName'>;
}

@Injectable()
export class Collector {
  constructor(
    private readonly dataSource: DataSource,
    private readonly config: Config,
  ) {}

  /** Every read sees the same moment, however the room changes meanwhile. */
  collect({ roomId, requester }: ReportRequest): Promise<Snapshot> {
    return this.dataSource.transaction('REPEATABLE READ', async (manager) => {
      const room = await manager.findOneByOrFail(RoomEntity, { roomId });
      const takenAt = new Date();
      const opener = await manager.findOneByOrFail(UserEntity, { userId: room.createdBy });
      const members = await manager.find(MemberEntity, {
        where: { roomId },
        relations: { user: true },
        order: { addedAt: 'ASC', userId: 'ASC' },
      });
      const messages = await messagesOf(manager, roomId)
        .andWhere('message.deletedAt IS NULL')
        .orderBy('message.seq')
        .getMany();
      if (messages.every(({ messageType }) => messageType === 'system')) {
        throw new ReportFailure('no_messages', 'The last message was deleted after the report was asked for');
      }
      const actions = await actionsIn(manager, roomId).getMany();
      const dispositions = await dispositionsOf(manager, room);
      const said = messages.map(snapshotMessage);
      const files = messages.flatMap(({ file }) => (file ? bareFile(file) : []));
      return {
        time_zone: this.config.timeZone,
        taken_at: takenAt.toISOString(),
        requested_by: requester.displayName,
        room: snapshotRoom(room, opener),
        members: members.map(snapshotMember),
        messages: said,
        files: postedFiles(said, files),
        actions: actions.map(snapshotAction),
        dispositions: dispositions.flatMap(snapshotDispositions),
      };
    });
  }
}
