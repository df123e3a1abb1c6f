import { withoutSmallTalk } from '#libs/ranking';
import type { Wording } from '#libs/report-document';
import type { FileHindsight, SnapshotFile } from '#libs/snapshot';
import { hindsightOf } from './hindsight.js';
import type { Material } from './material.js';

const MAX_NEIGHBOUR_WIDTH = 120;

/** The words that may be printed beside a file, given what the room went on to say. */
export class FileContext {
  private readonly bySeq: ReadonlyMap<number, FileHindsight>;
  private readonly words: Wording;

  constructor({ snapshot, report, words }: Material) {
    this.bySeq = new Map((report.hindsight ?? hindsightOf(snapshot)).map((file) => [file.seq, file]));
    this.words = words;
  }

  /** What to print after the file's caption: empty unless someone corrected it. */
  correctionOf({ seq }: SnapshotFile): string {
    const { words } = this;
    const label = words.say('後經更正', 'later corrected');
    return (this.bySeq.get(seq)?.corrections ?? [])
      .map((quote) => words.bracketed(words.labelled(label, words.quoted(quote))))
      .join('');
  }

  describe(file: SnapshotFile): string {
    const { words } = this;
    const lines = [
      file.caption && words.labelled(words.say('說明', 'Caption'), file.caption + this.correctionOf(file)),
      this.neighbour(words.say('前文', 'Before'), file, 'context_before'),
      this.neighbour(words.say('後文', 'After'), file, 'context_after'),
    ];
    return lines.filter(Boolean).join('\n') || '—';
  }

  private neighbour(label: string, file: SnapshotFile, side: FileHindsight['misleading'][number]): string {
    const content = file[side];
    if (content === null || this.bySeq.get(file.seq)?.misleading.includes(side)) return '';
    const said = withoutSmallTalk(content, MAX_NEIGHBOUR_WIDTH);
    return said && this.words.labelled(label, said);
  }
}
