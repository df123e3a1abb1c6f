// How a passage's text names each line's sources. Documents and the editor must read it alike.

/** How a writer gives one line its own sources: `（#3、#5）` or ` (#3, #5)`, before or after its full stop. */
const LINE_SOURCES = /(?<=\S) ?[（(](#\d+(?:[、,，] ?#\d+)*)[）)]([。.]?)$/;

/** Numbers that are not among the statement's sources are someone's words: `（#3）` may well be a machine. */
export function withOwnSources(line: string, sources: ReadonlySet<number>): { text: string; seqs: number[] } {
  const match = LINE_SOURCES.exec(line);
  const seqs = match?.[1]?.match(/\d+/g)?.map(Number) ?? [];
  return match && seqs.every((seq) => sources.has(seq))
    ? { text: line.slice(0, match.index) + (match[2] ?? ''), seqs }
    : { text: line, seqs: [] };
}

export function inOrder(seqs: number[]): number[] {
  return [...new Set(seqs)].sort((a, b) => a - b);
}
