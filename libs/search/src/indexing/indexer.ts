import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import pLimit from 'p-limit';
import { DataSource } from 'typeorm';
import type { RoomScope } from '#libs/access';
import { unavailablePart } from '#libs/outages';
import { latestDue, lockRooms, oldestDue, queueUnindexedRooms } from './backlog.js';
import { Bursts } from './bursts.js';
import { indexRooms } from './index-rooms.js';
import { inSteps, STEP } from './steps.js';

/** No reader waits for a sweep, so changes may as well gather into full steps. */
const SWEEP_EVERY_MS = 5000;
/** A sweep gives way to senders for this long, and then works however busy they are. */
const LONGEST_BURST_MS = 30_000;
const BURST_PAUSE_MS = 500;
/** How long a reader waits for the index before it answers with what there is. */
const PATIENCE_MS = 1500;
const RETRY_MS = 25;

interface Outcome {
  /** False when every room was skipped. */
  advanced: boolean;
  unfinished: string[];
}

/** Works off the backlog that triggers fill, so it loses nothing when a process dies. */
@Injectable()
export class Indexer implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger(Indexer.name);
  /** However many readers wait for it, indexing takes one pooled connection and one core. */
  private readonly inTurn = pLimit(1);
  private readonly stopping = new AbortController();
  private working: Promise<void> | undefined;

  constructor(
    private readonly dataSource: DataSource,
    private readonly bursts: Bursts,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    await queueUnindexedRooms(this.dataSource.manager);
    this.working = this.work();
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await this.working;
  }

  /**
   * Indexes what has been committed so far in the rooms that the reader can see, the latest change first.
   * Resolves with false when that would take too long.
   */
  async catchUp(scope: RoomScope): Promise<boolean> {
    const deadline = Date.now() + PATIENCE_MS;
    let horizon: string | undefined;
    for (;;) {
      const rooms = await latestDue(this.dataSource.manager, scope, { horizon, limit: STEP.rooms });
      if (rooms.length === 0) return true;
      // What comes in from now on is not waited for, or a busy plant would never be caught up with.
      horizon ??= rooms[0]?.latest_change;
      let advanced = false;
      for (const roomIds of inSteps(rooms)) {
        if (Date.now() > deadline) return false;
        if ((await this.step(roomIds)).advanced) advanced = true;
      }
      if (!advanced) await sleep(RETRY_MS);
    }
  }

  private async work(): Promise<void> {
    do {
      await this.sweep().catch((error: unknown) => {
        if (!unavailablePart(error)) this.logger.error('The search backlog could not be read', { error });
      });
    } while (await this.pause(SWEEP_EVERY_MS));
  }

  /** The oldest change first, from the other end than a reader. Later ones gather for the next sweep. */
  private async sweep(): Promise<void> {
    const giveWayUntil = Date.now() + LONGEST_BURST_MS;
    for (let roomIds of inSteps(await oldestDue(this.dataSource.manager))) {
      while (roomIds.length > 0 && !this.stopping.signal.aborted) {
        if (this.bursts.isUnderWay() && Date.now() < giveWayUntil) await this.pause(BURST_PAUSE_MS);
        else roomIds = (await this.step(roomIds)).unfinished;
      }
    }
  }

  /** Skips a room that another process is at, and one that fails, which must not keep the others from being found. */
  private async step(roomIds: string[]): Promise<Outcome> {
    try {
      return await this.inTurn(() =>
        this.dataSource.transaction(async (transaction) => {
          const locked = await lockRooms(transaction, roomIds);
          return { advanced: locked.length > 0, unfinished: await indexRooms(transaction, locked) };
        }),
      );
    } catch (error) {
      if (unavailablePart(error)) throw error;
      if (roomIds.length > 1) return this.stepOneByOne(roomIds);
      this.logger.error('A room could not be indexed', { room_id: roomIds[0], error });
      return { advanced: false, unfinished: [] };
    }
  }

  private async stepOneByOne(roomIds: string[]): Promise<Outcome> {
    const outcomes = await Promise.all(roomIds.map((roomId) => this.step([roomId])));
    return {
      advanced: outcomes.some(({ advanced }) => advanced),
      unfinished: outcomes.flatMap(({ unfinished }) => unfinished),
    };
  }

  /** Resolves with false once the process is stopping. */
  private pause(ms: number): Promise<boolean> {
    return sleep(ms, true, { signal: this.stopping.signal }).catch(() => false);
  }
}
