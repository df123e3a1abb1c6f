import fc from 'fast-check';
import { toSimplified } from '#libs/chinese';
import { INCIDENTS } from '#test/support/incidents/index.js';
import { fold, foldWithOrigins } from './fold.js';
import { snippetOf } from './snippet.js';
import { termsIn } from './terms.js';
import { wordsOf } from './words.js';

/** Whole characters, many of which fold to another length. */
const character = fc.oneof(
  fc.constantFrom(
    ...'溫温度機机台臺乾幹干Ａａa２2－-℃㎜ﬁİΣς𠮷😀 \n\u3000\u200b%_\\',
    'e\u0301',
    'é',
    'ｶﾞ',
    '⚠️',
  ),
  fc
    .string({ unit: 'binary', minLength: 1, maxLength: 1 })
    .filter((one) => !/[\p{M}\uff9e\uff9f]/u.test(one)),
);
const characters = (maxLength: number) =>
  fc.array(character, { maxLength, size: 'max' }).map((all) => all.join(''));
const marked = (text: string, query: string) => {
  const found = snippetOf(text, wordsOf(query));
  return found?.matches.map(({ start, end }) => found.snippet.slice(start, end));
};

describe('folding', () => {
  it.each([
    ['Ａ２３１２－０７', 'a2312-07', 'A2312‑07', 'A2312\u200b–07'],
    ['乾燥機', '干燥机'],
    ['機臺', '機台', '机台'],
    ['回覆', '回復', '回复'],
    ['瞭解', '了解'],
    ['裡面', '裏面', '里面'],
    ['什麼', '什么'],
    ['顯著', '显著'],
    ['268℃', '268°c'],
    ['ΟΔΟΣ', 'οδος'],
    ['Nguyễn', 'NGUYỄN'.normalize('NFD')],
    ['ｶﾞｽ', 'ガス'],
  ])('makes one spelling of %s and %s', (...spellings) => {
    expect(new Set(spellings.map(fold)).size).toBe(1);
  });

  it('joins every message of the fictional incidents with its conversion by phrases', () => {
    const texts = Object.values(INCIDENTS).flatMap(({ snapshot }) => snapshot.messages.map((m) => m.content));
    expect(texts.length).toBeGreaterThan(1000);
    expect(texts.filter((text) => fold(text) !== fold(toSimplified(text)))).toEqual([]);
  });

  it('leaves nothing to fold again in any Chinese character', () => {
    const all = Array.from({ length: 0x5200 }, (_, index) => fold(String.fromCodePoint(0x4e00 + index)));
    expect(all.filter((form) => fold(form) !== form)).toEqual([]);
  });

  it('folds a part as it does within the whole, and traces it back', () => {
    fc.assert(
      fc.property(characters(20), characters(6), characters(20), (before, part, after) => {
        const text = before + part + after;
        const { folded, originOf } = foldWithOrigins(text);
        expect([folded, fold(text)]).toEqual(Array(2).fill(fold(before) + fold(part) + fold(after)));

        fc.pre(fold(part) !== '');
        const { start, end } = originOf({ start: fold(before).length, end: fold(before + part).length });
        expect(start).toBeGreaterThanOrEqual(before.length);
        expect(end).toBeLessThanOrEqual(before.length + part.length);
        expect(fold(text.slice(start, end))).toBe(fold(part));
      }),
    );
  });
});

describe('a snippet', () => {
  it('is a stretch of the text whose marks, in order and apart, are the words sought', () => {
    fc.assert(
      fc.property(characters(250), characters(5), characters(250), (before, part, after) => {
        const [text, words] = [before + part + after, wordsOf(part)];
        fc.pre(words.length > 0);
        const { snippet, matches, snippet_offset, text_length } = snippetOf(text, words)!;

        expect([text.slice(snippet_offset).startsWith(snippet), text_length]).toEqual([true, text.length]);
        expect(snippet).not.toMatch(/\p{Surrogate}/u);
        const edges = matches.flatMap(({ start, end }) => [start, end]);
        expect(edges).toEqual([...new Set(edges)].sort((a, b) => a - b));
        expect(edges[0]).toBeGreaterThanOrEqual(0);
        expect(edges.at(-1)).toBeLessThanOrEqual(snippet.length);
        // The snippet's end may cut a later match short.
        for (const { start, end } of matches.filter((match, index) => !index || match.end < snippet.length)) {
          const mark = fold(snippet.slice(start, end)).replaceAll('-', '');
          expect(words.some((word) => mark.includes(word.replaceAll('-', '')))).toBe(true);
        }
      }),
    );
  });

  it('marks the original spelling, after characters that change length', () => {
    expect(marked('😀ﬁ℃ 烤箱溫度偏高，ＬＯＴ Ａ２３１２', '温度 a23')).toEqual(['溫度', 'Ａ２３']);
  });

  it('takes a code with or without a dash between its letters and digits, and no other way', () => {
    const code = fc.array(fc.tuple(fc.stringMatching(/^[A-Z]{1,3}$/), fc.stringMatching(/^\d{1,4}$/)), {
      minLength: 1,
    });
    const dashes = fc.infiniteStream(fc.constantFrom('', '-', '－'));
    fc.assert(
      fc.property(code, dashes, (runs, dash) => {
        const spell = () => runs.flat().reduce((all, run) => all + dash.next().value + run);
        const written = spell();
        expect(marked(`機台${written}停了`, spell())).toEqual([written]);
      }),
    );
    expect(marked('A2312-07 WB-07 W-B07', 'A23120-7')).toBeUndefined();
    expect(marked('W-B07 WB--07 WB-007', 'WB07')).toBeUndefined();
  });

  it('is missing unless every word occurs', () => {
    expect(marked('烤箱溫度偏高', '溫度 壓力')).toBeUndefined();
  });
});

it('takes as terms the pairs, stems and codes of a text, and not its filler', () => {
  const terms = termsIn(fold('收到，@小林 固晶機的 E-4021 jammed 3 times, jams')).map(({ term }) => term);
  expect(terms).toEqual(['固晶', '晶机', 'e4021', 'jam', 'tim', 'jam']);
});
