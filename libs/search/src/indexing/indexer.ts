import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { RoomScope } from '#libs/access';
import { Turns } from '#libs/concurrency';
import { unavailablePart } from '#libs/outages';
import { select } from '../select.js';
import { indexRoom } from './index-room.js';

const IDLE_MS = 1000;
/** How long a reader waits for the index before it answers with what there is. */
const PATIENCE_MS = 1500;
const RETRY_MS = 25;
const ROOMS_PER_ROUND = 10;

/** Works off the backlog that triggers fill, so it needs no event and loses nothing when a process dies. */
@Injectable()
export class Indexer implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger(Indexer.name);
  /** Many readers of one busy room then wait here, and not on a pooled connection each. */
  private readonly turns = new Turns();
  private readonly stopping = new AbortController();
  private working: Promise<void> | undefined;

  constructor(private readonly dataSource: DataSource) {}

  async onApplicationBootstrap(): Promise<void> {
    // Rooms from before there was an index, and from a backup, which holds none.
    await this.dataSource.query(`
      INSERT INTO search_backlog (room_id, part)
      SELECT room_id, part FROM rooms room, unnest(ARRAY['messages', 'records']) part
      WHERE NOT EXISTS (SELECT FROM search_rooms WHERE room_id = room.room_id)
        AND NOT EXISTS (SELECT FROM search_backlog WHERE room_id = room.room_id AND search_backlog.part = part.part)
      ORDER BY last_activity_at`);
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
  async catchUp({ listed, parameters }: RoomScope): Promise<boolean> {
    const deadline = Date.now() + PATIENCE_MS;
    let horizon: string | undefined;
    for (let round = 0; ; round++) {
      const rooms = await select<{ room_id: string; latest: string }>(
        this.dataSource.manager,
        `SELECT room_id, max(change_id) AS latest FROM search_backlog JOIN rooms room USING (room_id)
         WHERE ${listed} ${horizon ? 'AND change_id <= :horizon' : ''}
         GROUP BY room_id ORDER BY latest DESC LIMIT ${ROOMS_PER_ROUND}`,
        { ...parameters, horizon },
      );
      if (rooms.length === 0) return true;
      if (round > 0 && Date.now() > deadline) return false;
      // What comes in from now on is not waited for, or a busy plant would never be caught up with.
      horizon ??= rooms[0]?.latest;
      if (!(await this.advance(rooms))) await sleep(RETRY_MS);
    }
  }

  private async work(): Promise<void> {
    const { signal } = this.stopping;
    while (await sleep(IDLE_MS, true, { signal }).catch(() => false)) {
      await this.sweep(signal).catch((error: unknown) => {
        if (!unavailablePart(error)) this.logger.error('The search backlog could not be read', { error });
      });
    }
  }

  /** The oldest change first, from the other end than a reader. Later ones gather for the next sweep. */
  private async sweep(signal: AbortSignal): Promise<void> {
    const rooms = await this.dataSource.query<{ room_id: string }[]>(
      'SELECT room_id FROM search_backlog GROUP BY room_id ORDER BY min(change_id)',
    );
    for (const { room_id } of rooms) {
      while (!signal.aborted && (await this.step(room_id)) === 'unfinished');
    }
  }

  private async advance(rooms: { room_id: string }[]): Promise<boolean> {
    const outcomes = [];
    for (const { room_id } of rooms) outcomes.push(await this.step(room_id));
    return outcomes.some((outcome) => outcome !== 'skipped');
  }

  /** Skips a room that another process is at, and one that fails, which must not keep the others from being found. */
  private step(roomId: string): Promise<'finished' | 'unfinished' | 'skipped'> {
    return this.turns
      .take(roomId, () =>
        this.dataSource.transaction(async (manager) => {
          // A commit that a crash takes back brings its backlog back too, so it need not wait for the disk.
          const [{ locked }] = await manager.query<[{ locked: boolean }]>(
            `SELECT pg_try_advisory_xact_lock(hashtext('search'), hashtext($1)) AS locked,
               set_config('synchronous_commit', 'off', true)`,
            [roomId],
          );
          if (!locked) return 'skipped';
          return (await indexRoom(manager, roomId)) ? 'finished' : 'unfinished';
        }),
      )
      .catch((error: unknown) => {
        if (unavailablePart(error)) throw error;
        this.logger.error('A room could not be indexed', { room_id: roomId, error });
        return 'skipped';
      });
  }
}
