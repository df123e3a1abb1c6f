import type { Snapshot, SnapshotFile } from '../../collect/snapshot.js';
import { storyOf, versionsOf, withoutSmallTalk } from '../../write/ranking/index.js';

const MAX_NEIGHBOUR_WIDTH = 120;

/** The words that may be printed beside a file, given what the room went on to say. */
export class FileContext {
  /** Messages that would mislead by themselves: explanations that fell, corrections and what they correct. */
  private readonly misleading: ReadonlySet<string>;
  private readonly corrections = new Map<number, string[]>();

  constructor({ messages, room }: Snapshot) {
    const { statements, rebuttals } = storyOf(messages, room.title);
    const refuted = [...rebuttals.keys()].filter(({ signals }) => !signals.has('done'));
    const revised = statements.map(versionsOf).filter((versions) => versions.length > 1);
    const seqs = new Set([...refuted, ...revised.flat()].flatMap((statement) => statement.seqs));
    this.misleading = new Set(messages.filter(({ seq }) => seqs.has(seq)).map(({ content }) => content));

    for (const versions of revised) {
      const quotes = versions.map(({ quote }) => quote);
      versions.forEach(({ message }, index) => this.corrections.set(message.seq, quotes.slice(index + 1)));
    }
  }

  /** What to print after the file's caption: empty unless someone corrected it. */
  correctionOf({ seq }: SnapshotFile): string {
    return (this.corrections.get(seq) ?? []).map((quote) => `（後經更正：「${quote}」）`).join('');
  }

  describe(file: SnapshotFile): string {
    const lines = [
      file.caption && `說明：${file.caption}${this.correctionOf(file)}`,
      this.neighbour('前文', file.context_before),
      this.neighbour('後文', file.context_after),
    ];
    return lines.filter(Boolean).join('\n') || '—';
  }

  private neighbour(label: string, content: string | null): string {
    if (content === null || this.misleading.has(content)) return '';
    const said = withoutSmallTalk(content, MAX_NEIGHBOUR_WIDTH);
    return said && `${label}：${said}`;
  }
}
