import { createReadStream } from 'node:fs';
import { Injectable } from '@nestjs/common';
import { DataSource, In, MoreThan } from 'typeorm';
import type { Actor } from '#libs/access';
import { Turns } from '#libs/concurrency';
import { Config } from '#libs/config';
import type { Room } from '#libs/contracts';
import { insertUnlessTaken, MemberEntity, MessageEntity, RoomEntity, UserEntity } from '#libs/database';
import { UploadsService } from '#libs/files';
import { MessageEditor, MessageSender } from '#libs/messages';
import { RoomsService, RoomViews } from '#libs/rooms';
import { withoutWebhooks } from '#libs/webhooks';
import { FollowUpLoader, type KeyedMessages } from './follow-up-loader.js';
import { SAMPLE_INCIDENT } from './incident.js';
import { actorOf } from './people.js';
import { instantsOf } from './sample-clock.js';
import type { SampleStep } from './sample-incident.js';

const { people, steps } = SAMPLE_INCIDENT;

/** Plays the sample through the same services as a real incident, then moves it to last night. */
@Injectable()
export class SampleLoader {
  private readonly turns = new Turns();

  constructor(
    private readonly dataSource: DataSource,
    private readonly rooms: RoomsService,
    private readonly views: RoomViews,
    private readonly sender: MessageSender,
    private readonly editor: MessageEditor,
    private readonly uploads: UploadsService,
    private readonly followUp: FollowUpLoader,
    private readonly config: Config,
  ) {}

  load(administrator: Actor): Promise<Room> {
    return this.turns.take('sample', async () => {
      const createdBy = In(people.map(({ user_id }) => user_id));
      const loaded = await this.dataSource.manager.findOneBy(RoomEntity, { createdBy });
      return this.views.get(administrator, loaded?.roomId ?? (await withoutWebhooks(() => this.create())));
    });
  }

  private async create(): Promise<string> {
    const instants = instantsOf(
      steps.map(({ at }) => at),
      this.config.timeZone,
      new Date(),
    );
    const roomId = await this.openRoom(instants[0] ?? new Date());
    const keyed: KeyedMessages = new Map();
    for (const [index, step] of steps.entries()) {
      const before = await this.dataSource.manager.findOneByOrFail(RoomEntity, { roomId });
      const at = instants[index] ?? new Date();
      await this.play(roomId, step, at, keyed);
      await this.backdate(before, step, at);
    }
    await this.followUp.load(roomId, keyed);
    const { lastSeq } = await this.dataSource.manager.findOneByOrFail(RoomEntity, { roomId });
    await this.dataSource.manager.update(MemberEntity, { roomId }, { lastReadSeq: lastSeq });
    return roomId;
  }

  private async openRoom(openedAt: Date): Promise<string> {
    const { manager } = this.dataSource;
    for (const { user_id, display_name, job_title } of people) {
      // Nobody can sign in as these, or find them to invite.
      const account = { passwordHash: null, disabled: true, isAdmin: false, createdAt: openedAt };
      await insertUnlessTaken(manager, UserEntity, {
        userId: user_id,
        displayName: display_name,
        jobTitle: job_title,
        ...account,
      });
    }
    const opener = actorOf(people[0]?.user_id);
    const {
      room: { room_id: roomId },
    } = await this.rooms.open(opener, { ...SAMPLE_INCIDENT.room, visibility: 'open' }, openedAt);
    for (const { user_id: userId, role } of people) {
      await insertUnlessTaken(manager, MemberEntity, {
        roomId,
        userId,
        role,
        lastReadSeq: 0,
        addedAt: openedAt,
      });
    }
    return roomId;
  }

  private async play(roomId: string, step: SampleStep, at: Date, keyed: KeyedMessages): Promise<void> {
    const actor = actorOf(step.by);
    if ('change' in step) {
      await this.rooms.update(actor, roomId, step.change);
      return;
    }
    const { message_id } =
      'say' in step
        ? await this.sender.send(actor, roomId, {
            content: step.say,
            reply_to: step.replyTo && keyed.get(step.replyTo)?.messageId,
          })
        : await this.uploads.upload(actor, roomId, () =>
            Promise.resolve({
              filename: step.filename,
              content: createReadStream(new URL(`pictures/${step.upload}`, import.meta.url)),
              fields: () => Promise.resolve({ caption: step.caption }),
            }),
          );
    if ('key' in step && step.key) keyed.set(step.key, { messageId: message_id, by: step.by, at });
    if (step.pin) await this.editor.update(actor, roomId, message_id, { pinned: true });
  }

  private async backdate({ roomId, lastSeq }: RoomEntity, step: SampleStep, instant: Date): Promise<void> {
    const { manager } = this.dataSource;
    const resolves = 'change' in step && step.change.status === 'resolved';
    await manager.update(MessageEntity, { roomId, seq: MoreThan(lastSeq) }, { createdAt: instant });
    await manager.update(
      RoomEntity,
      { roomId },
      { lastActivityAt: instant, ...(resolves && { resolvedAt: instant }) },
    );
  }
}
