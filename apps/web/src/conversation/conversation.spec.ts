import { jest } from '@jest/globals';
import fc from 'fast-check';
import type { Message } from '#libs/contracts';
import { RequestError } from '../api/request-error.js';
import { Conversation, type MessageSource } from './conversation.js';
import { stretchAround } from './known-messages.js';

/** A room as the server keeps it: messages without gaps, and a revision for every change. */
class ServerRoom implements MessageSource {
  readonly messages: Message[] = [];
  revision = 0;
  reachable = true;
  requests = 0;

  constructor(length: number) {
    for (let count = 0; count < length; count += 1) this.post();
  }

  post() {
    return this.save({ seq: this.messages.length + 1, content: '', pinned: false } as Message);
  }

  change(seq: number, changes: Partial<Message>) {
    return this.save({ ...this.messages[seq - 1]!, ...changes });
  }

  page: MessageSource['page'] = ({ after_seq, before_seq = Infinity, pinned, limit = 50 }) => {
    const matching = this.messages.filter(
      (message) => message.seq > (after_seq ?? 0) && message.seq < before_seq && (!pinned || message.pinned),
    );
    return this.answer(after_seq === undefined ? matching.slice(-limit) : matching.slice(0, limit), null);
  };

  changes: MessageSource['changes'] = ({ after_revision = 0, cursor }) => {
    const changed = this.messages
      .filter(({ revision }) => revision > Number(cursor ?? after_revision))
      .sort((a, b) => a.revision - b.revision);
    return this.answer(changed.slice(0, 3), changed.length > 3 ? String(changed[2]!.revision) : null);
  };

  private save(message: Message) {
    return (this.messages[message.seq - 1] = { ...message, revision: ++this.revision });
  }

  private async answer(items: Message[], next_cursor: string | null) {
    this.requests += 1;
    if (!this.reachable) throw new RequestError(0, { code: 'unreachable', message: '' });
    return { items, next_cursor, revision: this.revision };
  }
}

function shown({ store }: Conversation) {
  const { known, view } = store.getState();
  return stretchAround(known, view!.seq);
}

async function opened(length: number) {
  const room = new ServerRoom(length);
  const conversation = new Conversation(room);
  await conversation.go({ at: 'newest' });
  return { room, conversation };
}

describe('Conversation', () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  it('ends equal to the server, however events are lost, repeated or delayed', async () => {
    const step = fc.record({
      act: fc.constantFrom('post', 'edit', 'pin', 'delete'),
      target: fc.nat(),
      fate: fc.constantFrom('heard', 'lost', 'late', 'twice'),
      reachable: fc.boolean(),
      pause: fc.boolean(),
    });
    await fc.assert(
      fc.asyncProperty(fc.nat(5), fc.array(step, { maxLength: 25 }), async (length, steps) => {
        const { room, conversation } = await opened(length);
        const late: Message[] = [];
        for (const { act, target, fate, reachable, pause } of steps) {
          const changes = {
            edit: { content: `${target}` },
            pin: { pinned: true },
            delete: { deleted_at: 'now' },
          };
          const message =
            act === 'post' || room.revision === 0
              ? room.post()
              : room.change(1 + (target % room.messages.length), changes[act]);
          room.reachable = reachable;
          if (fate === 'heard' || fate === 'twice') conversation.receive(message);
          if (fate === 'late' || fate === 'twice') late.unshift(message);
          if (pause) await jest.advanceTimersByTimeAsync(0);
        }

        room.reachable = true;
        conversation.expectRevision(room.revision);
        await jest.runAllTimersAsync();
        for (const message of late) conversation.receive(message);
        expect(shown(conversation)).toEqual(room.messages);
      }),
    );
  });

  it('asks nothing of the server while events arrive in order', async () => {
    const { room, conversation } = await opened(3);
    room.requests = 0;
    conversation.receive(room.post());
    conversation.receive(room.change(2, { content: '改過' }));
    expect(shown(conversation)).toEqual(room.messages);
    expect(room.requests).toBe(0);
  });

  it('shows the stretch around an old message, and joins it to the newest as the gap is loaded', async () => {
    const { conversation } = await opened(400);
    const ends = () => [shown(conversation)[0]!.seq, shown(conversation).at(-1)!.seq];
    await conversation.go({ at: 'message', seq: 160 });
    expect(ends()).toEqual([110, 209]);
    await conversation.loadAfter(209);
    await conversation.loadBefore(110);
    expect(ends()).toEqual([10, 400]);
  });

  it('knows the pins that lie outside the loaded history', async () => {
    const room = new ServerRoom(400);
    room.change(7, { pinned: true });
    const conversation = new Conversation(room);
    await conversation.go({ at: 'newest' });
    expect(conversation.store.getState().known.get(7)?.pinned).toBe(true);
  });

  it('reaches a message newer than any it knows, and stays where it is when there is none', async () => {
    const { room, conversation } = await opened(3);
    room.post();
    expect(await conversation.go({ at: 'message', seq: 4 })).toBe(true);
    expect(conversation.store.getState().view).toEqual({ at: 'message', seq: 4 });
    expect(await conversation.go({ at: 'message', seq: 999 })).toBe(false);
    expect(conversation.store.getState().view).toEqual({ at: 'message', seq: 4 });
  });

  it('goes where it was last asked to, though an earlier request ends later', async () => {
    const { conversation } = await opened(400);
    await Promise.all([conversation.go({ at: 'message', seq: 10 }), conversation.go({ at: 'newest' })]);
    expect(conversation.store.getState().view).toEqual({ at: 'newest', seq: 400 });
  });
});
