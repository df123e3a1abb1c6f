import { jest } from '@jest/globals';
import fc from 'fast-check';
import { RequestError } from '../api/request-error.js';
import { Outbox, type Outgoing } from './outbox.js';
import type { Shelf } from './shelf.js';

/** Gives its items back in another order, as a browser's storage may. */
function memoryShelf(): Shelf<Outgoing> {
  const items = new Map<string, Outgoing>();
  return {
    all: () => [...items.values()].reverse(),
    put: (id, item) => void items.set(id, item),
    remove: (id) => void items.delete(id),
  };
}

const failure = (status: number) => new RequestError(status, { code: 'any', message: `HTTP ${status}` });

describe('Outbox', () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  it('has each message stored once and in order, through lost requests, lost answers and reloads', async () => {
    const acts = fc.array(fc.constantFrom('send', 'send', 'wait', 'reload'), { maxLength: 20 });
    const fates = fc.array(fc.constantFrom('delivered', 'request lost', 'answer lost', 'busy'), {
      maxLength: 20,
    });
    await fc.assert(
      fc.asyncProperty(acts, fates, async (script, [...network]) => {
        const shelf = memoryShelf();
        const stored = new Map<string, string>();
        const open = () =>
          new Outbox(shelf, async ({ client_id, content }) => {
            const fate = network.shift() ?? 'delivered';
            if (fate === 'delivered' || fate === 'answer lost') stored.set(client_id, content);
            if (fate !== 'delivered') throw failure(fate === 'busy' ? 429 : 0);
          });

        let outbox = open();
        const written: string[] = [];
        for (const act of script) {
          if (act === 'send') {
            written.push(`第 ${written.length} 則`);
            outbox.send({ room_id: 'room', room_title: '停機', content: written.at(-1)! });
          } else if (act === 'wait') {
            await jest.runOnlyPendingTimersAsync();
          } else {
            await jest.advanceTimersByTimeAsync(0);
            jest.clearAllTimers();
            outbox = open();
            void outbox.flush();
          }
        }
        await jest.runAllTimersAsync();

        expect([...stored.values()]).toEqual(written);
        expect([...outbox.store.getState(), ...shelf.all()]).toEqual([]);
      }),
    );
  });

  it('sets a refused message aside with the reason, and sends it only when told to', async () => {
    const shelf = memoryShelf();
    const delivered: string[] = [];
    let archived = true;
    const outbox = new Outbox(shelf, async ({ room_id, content }) => {
      if (room_id === 'old' && archived) throw failure(409);
      delivered.push(content);
    });
    outbox.send({ room_id: 'old', room_title: '停機', content: '被拒絕' });
    outbox.send({ room_id: 'new', room_title: '停機', content: '不受影響' });
    await jest.runAllTimersAsync();
    archived = false;
    await outbox.flush();
    expect(delivered).toEqual(['不受影響']);
    expect(shelf.all()).toMatchObject([{ content: '被拒絕', refusal: 'HTTP 409' }]);

    outbox.retry(shelf.all()[0]!.client_id);
    await jest.runAllTimersAsync();
    expect(delivered).toEqual(['不受影響', '被拒絕']);
  });
});
