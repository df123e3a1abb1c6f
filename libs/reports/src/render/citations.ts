const CLOSING_CITATION = /(?:（#\d+(?:、#\d+)*）){1,2}$/;

/** Closes a statement with `（#3、#5）`, for those of its sources that it does not name already. */
export function cite(statement: string, sources: number[]): string {
  const text = statement.trimEnd();
  const named = new Set(text.match(/(?<=#)\d+/g)?.map(Number));
  const unnamed = [...new Set(sources)].filter((seq) => !named.has(seq)).sort((a, b) => a - b);
  if (text === '' || unnamed.length === 0) return text;
  return `${text}（${unnamed.map((seq) => `#${seq}`).join('、')}）`;
}

/** Parts a line from the citation that closes it, whether `cite` or the writer put it there. */
export function splitCitation(line: string): { statement: string; citation: string } {
  const start = CLOSING_CITATION.exec(line)?.index ?? line.length;
  return { statement: line.slice(0, start), citation: line.slice(start) };
}
