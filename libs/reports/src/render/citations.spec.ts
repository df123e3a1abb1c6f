import { cite, splitCitation } from './citations.js';

describe('cite', () => {
  it.each([
    ['sorts the sources and names each once', '停機', [12, 3, 12], '停機（#3、#12）'],
    ['adds nothing without sources', '停機', [], '停機'],
    ['skips sources that the text names', '停機（#3）\n復機', [3, 4], '停機（#3）\n復機（#4）'],
    ['does not take #12 for #1', '見 #12', [1, 12], '見 #12（#1）'],
    ['stays on the last line that holds text', '停機\n\n', [3], '停機（#3）'],
    ['does not cite an empty statement', ' ', [3], ''],
  ])('%s', (_, statement, sources, expected) => {
    expect(cite(statement, sources)).toBe(expected);
  });
});

describe('splitCitation', () => {
  it.each([
    ['停機（#3、#12）', '停機', '（#3、#12）'],
    ['停機（#3）（#12）', '停機', '（#3）（#12）'],
    ['機台（#3）停機', '機台（#3）停機', ''],
  ])('parts %s', (line, statement, citation) => {
    expect(splitCitation(line)).toEqual({ statement, citation });
  });
});
