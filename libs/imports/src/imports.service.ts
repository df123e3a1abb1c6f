import { Injectable } from '@nestjs/common';
import pLimit from 'p-limit';
import { DataSource, type EntityManager } from 'typeorm';
import type { Actor } from '#libs/access';
import { record } from '#libs/audit';
import { Config } from '#libs/config';
import type { ImportResult } from '#libs/contracts';
import { lockName, type RoomEntity, RoomImportEntity } from '#libs/database';
import { EventBus } from '#libs/events';
import { presentFacts, RoomViews } from '#libs/rooms';
import type { ImportForm } from './import-form.js';
import { insertImportedRoom } from './insert-imported-room.js';
import { NeedsAnswers } from './needs-answers.js';
import type { Conversation } from './reading/conversation.js';
import { IMPORTS_AT_ONCE, readExport } from './reading/read-export.js';

interface Outcome {
  roomId: string;
  messageCount: number;
  /** Absent when an earlier request made it. */
  made?: RoomEntity;
}

@Injectable()
export class ImportsService {
  private readonly inTurn = pLimit(IMPORTS_AT_ONCE);

  constructor(
    private readonly dataSource: DataSource,
    private readonly views: RoomViews,
    private readonly events: EventBus,
    private readonly config: Config,
  ) {}

  /** An `ImportPreview`, already serialised: for a long chat, doing that here would stall everyone's. */
  previewJson(form: ImportForm): Promise<Uint8Array> {
    return this.inTurn(() => readExport('preview', form, this.config.timeZone));
  }

  import(actor: Actor, form: ImportForm): Promise<ImportResult> {
    return this.inTurn(async () => {
      const reading = await readExport('conversation', form, this.config.timeZone);
      if ('questions' in reading) throw new NeedsAnswers(reading.questions);

      const { roomId, messageCount, made } = await this.dataSource.transaction(
        async (manager): Promise<Outcome> =>
          (await findEarlierImport(manager, actor, form)) ?? this.store(manager, actor, form, reading),
      );
      if (made) this.events.publish('room.opened', { room: presentFacts(made) });
      return {
        room: await this.views.get(actor, roomId),
        message_count: messageCount,
        unreadable_lines: reading.unreadLines,
      };
    });
  }

  private async store(
    manager: EntityManager,
    actor: Actor,
    { filename, fields }: ImportForm,
    conversation: Conversation,
  ): Promise<Outcome> {
    const made = await insertImportedRoom(manager, actor, fields, conversation, this.config.timeZone);
    const outcome = { roomId: made.roomId, messageCount: conversation.messageCount };
    if (fields.client_id) {
      await manager.insert(RoomImportEntity, {
        ...outcome,
        userId: actor.userId,
        clientId: fields.client_id,
      });
    }
    await record(manager, {
      action: 'room_imported',
      actorId: actor.userId,
      roomId: made.roomId,
      details: { filename, messages: conversation.messageCount },
    });
    return { ...outcome, made };
  }
}

/** Waits for one that is still under way, in any process. */
async function findEarlierImport(
  manager: EntityManager,
  { userId }: Actor,
  { fields: { client_id: clientId } }: ImportForm,
): Promise<Outcome | null> {
  if (!clientId) return null;
  await lockName(manager, `import by ${userId}`, clientId);
  return manager.findOneBy(RoomImportEntity, { userId, clientId });
}
