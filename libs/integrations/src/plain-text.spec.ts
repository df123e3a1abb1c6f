import fc from 'fast-check';
import { clipped, fieldLines } from './plain-text.js';

it('never cuts a code in two', () => {
  const piece = fc.constantFrom('A2312-07', 'QN48-A217', '1,280', '報廢', '😀');
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1 }), fc.nat(40), (pieces, length) => {
      const kept = clipped(pieces.join(' '), length).replace(/…$/, '');
      expect(kept.length).toBeLessThanOrEqual(length);
      for (const word of kept.split(' ').filter(Boolean)) expect([...pieces, '報']).toContain(word);
    }),
  );
});

it("starts no line with a user's text", () => {
  const text = fc.string({ unit: fc.constantFrom('\n', '\r', '\u2028', '\f', 'a', ':'), minLength: 1 });
  fc.assert(
    fc.property(text, (value) => {
      const [, ...rest] = fieldLines([{ 'zh-TW': '說明', en: 'Description', value }], 'en').split(
        /[\n\r\u2028\f]/,
      );
      expect(rest.filter((line) => !line.startsWith('  '))).toEqual([]);
    }),
  );
});
