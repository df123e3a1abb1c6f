import fc from 'fast-check';
import { chunksOf } from './chunks.js';

const CAPACITY = 1000;

const rooms = (maxTokens: number) =>
  fc
    .array(fc.integer({ min: 20, max: maxTokens }), { minLength: 1, maxLength: 1500, size: 'max' })
    .map((sizes) => sizes.map((tokens, index) => ({ seq: index + 1, tokens })));

const namesOf = (items: { seq: number; tokens: number }[]) =>
  chunksOf(items, CAPACITY).map((chunk) => JSON.stringify(chunk));

describe('chunksOf', () => {
  it('keeps every item, in order, in chunks that fit', () => {
    fc.assert(
      fc.property(rooms(CAPACITY), fc.integer({ min: 1, max: 9 }), (room, sharingSeq) => {
        const items = room.map(({ seq, tokens }) => ({ seq: Math.ceil(seq / sharingSeq), tokens }));
        const chunks = chunksOf(items, CAPACITY);
        const sizes = chunks.map((chunk) => chunk.reduce((total, { tokens }) => total + tokens, 0));

        expect(JSON.stringify(chunks.flat())).toBe(JSON.stringify(items));
        expect(Math.max(...sizes)).toBeLessThanOrEqual(CAPACITY);
      }),
      { numRuns: 50 },
    );
  });

  it('changes only a few chunks when one message is edited, deleted or added', () => {
    fc.assert(
      fc.property(rooms(100), fc.nat(), fc.integer({ min: 20, max: 100 }), (room, at, tokens) => {
        const index = at % room.length;
        const before = new Set(namesOf(room));
        const changed = [
          room.with(index, { seq: index + 1, tokens }),
          room.toSpliced(index, 1),
          [...room, { seq: room.length + 1, tokens }],
        ].map((after) => namesOf(after).filter((name) => !before.has(name)).length);

        expect(Math.max(...changed)).toBeLessThanOrEqual(4);
      }),
      { numRuns: 50 },
    );
  });
});
