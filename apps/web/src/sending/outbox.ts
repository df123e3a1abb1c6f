import { createStore } from 'zustand/vanilla';
import type { Message } from '#libs/contracts';
import { isPassing, messageOf } from '../api/request-error.js';
import { newClientId } from './client-id.js';
import type { Shelf } from './shelf.js';

const RETRY_MS = 3000;

export interface Outgoing {
  client_id: string;
  room_id: string;
  /** Kept here because a sender who has been removed can no longer ask for it. */
  room_title: string;
  content: string;
  reply_to?: Pick<Message, 'message_id' | 'seq'>;
  /** Orders the outbox. */
  position: number;
  /** Why the server will not take it. The user decides what happens next. */
  refusal?: string;
}

/**
 * Messages that the server has not acknowledged. Each is on the shelf before it is first sent, and is sent
 * under one `client_id` until it is answered, so it is neither lost nor stored twice.
 */
export class Outbox {
  readonly store = createStore<Outgoing[]>(() => []);

  private flushing = false;
  private retryTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly shelf: Shelf<Outgoing>,
    private readonly deliver: (outgoing: Outgoing) => Promise<void>,
  ) {
    this.replace(shelf.all().sort((a, b) => a.position - b.position));
  }

  send(message: Pick<Outgoing, 'room_id' | 'room_title' | 'content' | 'reply_to'>): void {
    const waiting = this.store.getState();
    const position = Math.max(Date.now(), ...waiting.map((outgoing) => outgoing.position + 1));
    const outgoing = { ...message, client_id: newClientId(), position };
    this.shelf.put(outgoing.client_id, outgoing);
    this.replace([...waiting, outgoing]);
    void this.flush();
  }

  retry(clientId: string): void {
    this.setRefusal(clientId, undefined);
    void this.flush();
  }

  discard(clientId: string): void {
    this.shelf.remove(clientId);
    this.replace(this.store.getState().filter(({ client_id }) => client_id !== clientId));
  }

  /** Sends one at a time, so that messages arrive in the order they were written. */
  async flush(): Promise<void> {
    if (this.flushing) return;
    this.flushing = true;
    clearTimeout(this.retryTimer);
    for (let outgoing = this.next(); outgoing; outgoing = this.next()) {
      try {
        await this.deliver(outgoing);
        this.discard(outgoing.client_id);
      } catch (error) {
        if (isPassing(error)) {
          this.retryTimer = setTimeout(() => void this.flush(), RETRY_MS);
          break;
        }
        this.setRefusal(outgoing.client_id, messageOf(error));
      }
    }
    this.flushing = false;
  }

  private next(): Outgoing | undefined {
    return this.store.getState().find(({ refusal }) => refusal === undefined);
  }

  private setRefusal(clientId: string, refusal: string | undefined): void {
    const waiting = this.store.getState();
    const before = waiting.find(({ client_id }) => client_id === clientId);
    if (!before) return;
    const after = { ...before, refusal };
    this.shelf.put(clientId, after);
    this.replace(waiting.map((outgoing) => (outgoing === before ? after : outgoing)));
  }

  private replace(waiting: Outgoing[]): void {
    this.store.setState(waiting, true);
  }
}
