import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { record } from '#libs/audit';
import { Turns } from '#libs/concurrency';
import type { AuditEvent } from '#libs/contracts';
import { isUuid, PreparedQuery } from '#libs/database';
import { EventBus } from '#libs/events';
import type { RoomAccess, RoomNeed } from './abilities.js';
import type { Actor } from './caller.js';
import { RoomPolicy, type RoomStanding } from './room-policy.js';

export interface RoomTurn extends RoomStanding {
  /** False in the first try of `runOptimistically`. */
  locked: boolean;
  /** Publishes once the work has committed, and never if it does not. */
  announce: EventBus['publish'];
}

export interface RoomTransaction extends RoomAccess, Pick<RoomTurn, 'manager' | 'announce'> {
  /** Adds what the actor did here to the audit trail, in this transaction. */
  audit: (event: AuditEvent, subjectId?: string) => Promise<void>;
}

/** Optimistic work met something out of the ordinary, such as another process's change, and wrote nothing. */
export class NeedsLock extends Error {}

// A query of its own: joined to the look-up, it would show the members as they were before the wait for the lock.
const LOCK_ROOM = new PreparedQuery('lock room', 'SELECT FROM rooms WHERE room_id = $1 FOR NO KEY UPDATE');

/** Every change to a room goes through here: checked, alone in the room, and announced after its commit. */
@Injectable()
export class RoomTransactions {
  // The row lock orders commits. Waiting here as well keeps announcements in that order,
  // and keeps one busy room from holding every pooled connection.
  private readonly turns = new Turns();

  constructor(
    private readonly dataSource: DataSource,
    private readonly policy: RoomPolicy,
    private readonly events: EventBus,
  ) {}

  run<Result>(
    actor: Actor,
    roomId: string,
    need: RoomNeed,
    work: (transaction: RoomTransaction) => Promise<Result>,
  ): Promise<Result> {
    return this.inTurn(roomId, [actor], true, async (turn) => {
      const { manager, announce } = turn;
      const access = await this.policy.admit(turn, actor, need);
      const audit: RoomTransaction['audit'] = (event, subjectId) =>
        record(manager, { ...event, actorId: actor.userId, subjectId, roomId });
      return work({ ...access, manager, announce, audit });
    });
  }

  /**
   * Spares the round trips of a transaction, for work that admits each actor itself and then writes with one statement.
   * That statement must require the revision that was read, which every change of a role or of the status moves.
   * If it throws `NeedsLock`, the work is done again, under the lock.
   */
  async runOptimistically<Result>(
    actors: Actor[],
    roomId: string,
    work: (turn: RoomTurn) => Promise<Result>,
  ): Promise<Result> {
    try {
      return await this.inTurn(roomId, actors, false, work);
    } catch (error) {
      if (!(error instanceof NeedsLock)) throw error;
      return this.inTurn(roomId, actors, true, work);
    }
  }

  private inTurn<Result>(
    roomId: string,
    actors: Actor[],
    locked: boolean,
    work: (turn: RoomTurn) => Promise<Result>,
  ): Promise<Result> {
    return this.turns.take(roomId.toLowerCase(), async () => {
      const announcements: (() => void)[] = [];
      const announce: EventBus['publish'] = (name, event) => {
        announcements.push(() => this.events.publish(name, event));
      };
      const begin = async (manager: EntityManager): Promise<Result> => {
        if (locked && isUuid(roomId)) await LOCK_ROOM.run(manager, [roomId]);
        return work({ ...(await this.policy.lookUp(manager, roomId, actors)), locked, announce });
      };
      const result = await (locked ? this.dataSource.transaction(begin) : begin(this.dataSource.manager));
      for (const publish of announcements) publish();
      return result;
    });
  }
}
