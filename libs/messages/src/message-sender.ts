import { AsyncResource } from 'node:async_hooks';
import { Injectable } from '@nestjs/common';
import pg from 'pg';
import { DataSource, QueryFailedError } from 'typeorm';
import { type Actor, assertCan, NeedsLock, RoomPolicy, RoomTransactions, type RoomTurn } from '#libs/access';
import { Batcher } from '#libs/concurrency';
import { ApiError, type Message, type SendMessage } from '#libs/contracts';
import { unavailablePart } from '#libs/outages';
import { findEarlierSends } from './earlier-sends.js';
import { type Addition, insertMessages } from './insert-messages.js';
import { findMessage } from './message-queries.js';
import { NewMessages } from './new-messages.js';

interface Send {
  actor: Actor;
  input: SendMessage;
  /** Of its own request, whose address and key an audit entry must carry, and not those of another in the batch. */
  context: AsyncResource;
}

/** Sends that arrive together share one commit, whatever their rooms. Each is checked, and may be refused, by itself. */
@Injectable()
export class MessageSender {
  private readonly batches = new Batcher<Send, Message>((sends, roomId) => {
    const actors = sends.map(({ actor }) => actor);
    return this.transactions.runOptimistically(actors, roomId, (turn) => this.sendAll(turn, sends));
  });
  private readonly commits = new Batcher((additions: Addition[]) => this.insertTogether(additions));

  constructor(
    private readonly dataSource: DataSource,
    private readonly policy: RoomPolicy,
    private readonly transactions: RoomTransactions,
  ) {}

  send(actor: Actor, roomId: string, input: SendMessage): Promise<Message> {
    return this.batches.add({ actor, input, context: new AsyncResource('Send') }, roomId.toLowerCase());
  }

  private async sendAll(turn: RoomTurn, sends: Send[]): Promise<(Message | ApiError)[]> {
    const attempts = sends.map(({ actor, input }) => ({ senderId: actor.userId, clientId: input.client_id }));
    // Retries are rare, so they are looked for only after the write or a check has failed.
    const known = turn.locked ? await findEarlierSends(turn, attempts) : [];
    const added = new NewMessages(turn);

    const accept = async ({ actor, input: { content, client_id, reply_to } }: Send): Promise<Message> => {
      const access = await this.policy.admit(turn, actor, 'read');
      // A retry gets its first answer even if the room was archived in between.
      const earlier =
        client_id && known.find((one) => one.client_id === client_id && one.sender_id === actor.userId);
      if (earlier) return earlier;

      assertCan(access, 'write');
      const replyTo = reply_to ? await findMessage(turn.manager, turn.room.roomId, reply_to) : undefined;
      const message = await added.add(actor, { content, clientId: client_id, replyTo });
      known.push(message);
      return message;
    };

    const outcomes: (Message | ApiError)[] = [];
    for (const send of sends)
      outcomes.push(await send.context.runInAsyncScope(() => accept(send)).catch(asRefusal));
    if (!turn.locked && outcomes.some((outcome) => outcome instanceof ApiError)) throw new NeedsLock();
    await added.store(turn.locked ? undefined : (addition): Promise<boolean> => this.commits.add(addition));
    return outcomes;
  }

  private insertTogether(additions: Addition[]): Promise<boolean[]> {
    return insertMessages(this.dataSource.manager, additions).catch((error: unknown) => {
      if (!wasRolledBack(error)) throw error;
      // Each room tries again by itself, so that only the one at fault fails.
      return additions.map(() => false);
    });
  }
}

/** PostgreSQL itself said no, so nothing was written. After a lost connection that is not known. */
function wasRolledBack(error: unknown): boolean {
  return (
    error instanceof QueryFailedError &&
    error.driverError instanceof pg.DatabaseError &&
    !unavailablePart(error)
  );
}

function asRefusal(error: unknown): ApiError {
  if (error instanceof ApiError) return error;
  throw error;
}
