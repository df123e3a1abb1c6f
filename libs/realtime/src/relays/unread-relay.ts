import { setImmediate as afterPendingInput, setTimeout as sleep } from 'node:timers/promises';
import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Batcher, Coalescer } from '#libs/concurrency';
import { EventBus } from '#libs/events';
import { ReadMarks } from '#libs/messages';
import { Audience } from '../audience.js';
import { channel } from '../channels.js';

/** Counting reads every member's unread messages, which a busy room should not pay for with each one. */
const RECOUNT_MS = 500;
/** A count is followed by a rest this many times as long: under load the badges lag, and the messages do not. */
const REST_RATIO = 9;
const LONGEST_REST_MS = 3000;

/** Tells each member of a room that has changed how much of it they have not read. */
@Injectable()
export class UnreadRelay implements OnModuleInit, OnModuleDestroy {
  private readonly counts = new Batcher<string, undefined>((roomIds) => this.tellUnread(roomIds));
  private readonly recounts = new Coalescer(RECOUNT_MS, (roomId) => this.counts.add(roomId));
  private stopped = false;

  constructor(
    private readonly events: EventBus,
    private readonly audience: Audience,
    private readonly readMarks: ReadMarks,
  ) {}

  onModuleInit(): void {
    for (const name of ['message.created', 'message.updated', 'message.deleted'] as const) {
      this.events.on(name, ({ message }) => this.recounts.request(message.room_id));
    }
    this.events.on('room.read', ({ roomId }) => this.recounts.request(roomId));
  }

  onModuleDestroy(): void {
    this.stopped = true;
    this.recounts.stop();
  }

  private async tellUnread(roomIds: string[]): Promise<undefined[]> {
    if (this.stopped) return [];
    const started = performance.now();
    for (const { roomId, userId, unread, lastSeq, lastActivityAt } of await this.readMarks.count(roomIds)) {
      this.audience.tell([channel.user(userId)], 'unread_changed', roomId, {
        ...unread,
        last_seq: lastSeq,
        last_activity_at: lastActivityAt.toISOString(),
      });
      await afterPendingInput();
    }
    await sleep(Math.min((performance.now() - started) * REST_RATIO, LONGEST_REST_MS));
    return [];
  }
}
