import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { record } from '#libs/audit';
import { Turns } from '#libs/concurrency';
import type { AuditEvent } from '#libs/contracts';
import { EventBus } from '#libs/events';
import type { RoomAccess, RoomNeed } from './abilities.js';
import type { Actor } from './caller.js';
import { RoomPolicy } from './room-policy.js';

export interface RoomTransaction extends RoomAccess {
  manager: EntityManager;
  /** Publishes once the transaction has committed, and never if it does not. */
  announce: EventBus['publish'];
  /** Adds what the actor did here to the audit trail, in this transaction. */
  audit: (event: AuditEvent, subjectId?: string) => Promise<void>;
}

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
    return this.turns.take(roomId.toLowerCase(), async () => {
      const announcements: (() => void)[] = [];
      const announce: EventBus['publish'] = (name, event) => {
        announcements.push(() => this.events.publish(name, event));
      };
      const result = await this.dataSource.transaction(async (manager) => {
        const access = await this.policy.authorize(actor, roomId, need, manager);
        const audit: RoomTransaction['audit'] = (event, subjectId) =>
          record(manager, { ...event, actorId: actor.userId, subjectId, roomId });
        return work({ ...access, manager, announce, audit });
      });
      for (const publish of announcements) publish();
      return result;
    });
  }
}
