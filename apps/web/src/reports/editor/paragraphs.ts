// A stored passage names a line's own sources at its end, as `（#3、#5）`. Nobody edits those as text: the editor
// takes them out, shows them beside their paragraph, and puts them back on saving.
import { inOrder, withOwnSources } from '#libs/contracts';

export interface Paragraph {
  text: string;
  sources: number[];
}

/** A paragraph runs to the next line that has sources of its own. The rest go to the last, as in the document. */
export function paragraphsOf({ text, sources }: Paragraph): Paragraph[] {
  const known = new Set(sources);
  const paragraphs: Paragraph[] = [];
  for (const line of text.split('\n').filter((one) => one.trim() !== '')) {
    const own = withOwnSources(line.trimEnd(), known);
    const open = paragraphs.at(-1)?.sources.length === 0 ? paragraphs.pop() : undefined;
    paragraphs.push({ text: open ? `${open.text}\n${own.text}` : own.text, sources: inOrder(own.seqs) });
  }
  const placed = new Set(paragraphs.flatMap((paragraph) => paragraph.sources));
  const last = paragraphs.at(-1);
  if (last) last.sources = inOrder([...last.sources, ...sources.filter((seq) => !placed.has(seq))]);
  return paragraphs;
}

export function joinParagraphs(paragraphs: Paragraph[]): Paragraph {
  const written = paragraphs.filter(({ text }) => text.trim() !== '');
  const lines = written.map(({ text, sources }) =>
    sources.length > 0 ? `${text.trim()}（${sources.map((seq) => `#${seq}`).join('、')}）` : text.trim(),
  );
  return { text: lines.join('\n'), sources: inOrder(written.flatMap(({ sources }) => sources)) };
}
