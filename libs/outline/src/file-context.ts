import { storyOf, versionsOf, withoutSmallTalk } from '#libs/ranking';
import type { Wording } from '#libs/report-document';
import type { Snapshot, SnapshotFile } from '#libs/snapshot';

const MAX_NEIGHBOUR_WIDTH = 120;

/** The words that may be printed beside a file, given what the room went on to say. */
export class FileContext {
  /** Messages that would mislead by themselves: explanations that fell, corrections and what they correct. */
  private readonly misleading: ReadonlySet<string>;
  private readonly corrections = new Map<number, string[]>();

  constructor(
    { messages, room }: Snapshot,
    private readonly words: Wording,
  ) {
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
    const { words } = this;
    const label = words.say('後經更正', 'later corrected');
    return (this.corrections.get(seq) ?? [])
      .map((quote) => words.bracketed(words.labelled(label, words.quoted(quote))))
      .join('');
  }

  describe(file: SnapshotFile): string {
    const { words } = this;
    const lines = [
      file.caption && words.labelled(words.say('說明', 'Caption'), file.caption + this.correctionOf(file)),
      this.neighbour(words.say('前文', 'Before'), file.context_before),
      this.neighbour(words.say('後文', 'After'), file.context_after),
    ];
    return lines.filter(Boolean).join('\n') || '—';
  }

  private neighbour(label: string, content: string | null): string {
    if (content === null || this.misleading.has(content)) return '';
    const said = withoutSmallTalk(content, MAX_NEIGHBOUR_WIDTH);
    return said && this.words.labelled(label, said);
  }
}
