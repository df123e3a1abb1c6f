/** In a tie, the earlier wins. */
export const CODE_PAGES = ['big5', 'gb18030', 'shift_jis', 'windows-1252'] as const;
type CodePage = (typeof CODE_PAGES)[number];
type Range = [first: number, last: number];

/** Each East Asian standard puts its punctuation and its everyday characters in blocks of their own. */
const BIG5 = everyday('big5', [[0xa1, 0xc5]], [0x40, 0xfe]);
const GB2312 = everyday(
  'gb18030',
  [
    [0xa1, 0xa5],
    [0xb0, 0xd7],
  ],
  [0xa1, 0xfe],
);
const JIS = everyday(
  'shift_jis',
  [
    [0x81, 0x83],
    [0x88, 0x97],
  ],
  [0x40, 0xfc],
);

const IS_EVERYDAY: Record<CodePage, (character: string, run: string) => boolean> = {
  big5: (character) => BIG5.has(character),
  // Unlike the standard it grew from, it also holds Traditional Chinese.
  gb18030: (character) => GB2312.has(character) || BIG5.has(character),
  shift_jis: (character) => JIS.has(character),
  'windows-1252': (character, run) => run.length <= 2 && /[À-ÿ°±µ€£–—‘’“”…¿¡\u00a0]/.test(character),
};

/** The share of a text's non-ASCII characters that people who use this code page commonly write. */
export function plausibility(text: string, codePage: CodePage): number {
  let [common, all] = [0, 0];
  for (const run of text.match(/\P{ASCII}+/gu) ?? []) {
    for (const character of run) {
      all++;
      if (IS_EVERYDAY[codePage](character, run)) common++;
    }
  }
  return common / Math.max(all, 1);
}

function everyday(codePage: CodePage, leads: Range[], trails: Range): Set<string> {
  const bytes = leads
    .flatMap(numbersIn)
    .flatMap((lead) => numbersIn(trails).flatMap((trail) => [lead, trail, 0x0a]));
  const text = new TextDecoder(codePage).decode(Uint8Array.from(bytes));
  return new Set(text.replace(/[\ufffd\p{Private_Use}]/gu, ''));
}

function numbersIn([first, last]: Range): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}
