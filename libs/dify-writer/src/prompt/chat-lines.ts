import type { Language } from '#libs/contracts';
import type { Snapshot, SnapshotMessage } from '#libs/snapshot';
import { localDate, localDateTime, localTime } from '#libs/time';
import type { Note } from '../digest/note.js';
import { bare, quoted } from './data-text.js';
import { LABELS } from './labels.js';
import { clip } from './token-budget.js';

/** So that the start of a line always leaves room for its text. */
const MAX_NAME_TOKENS = 150;

/** Writes a room's messages, and the notes made of them, as the lines of a prompt. */
export class ChatLines {
  private readonly filenames: Map<string | null, string>;
  private readonly sentAt: Map<number, string>;

  constructor(
    private readonly snapshot: Snapshot,
    readonly language: Language,
    /** The model copies the times, so by default they carry a date exactly when the report's should. */
    private readonly dated = spansDays(snapshot),
  ) {
    this.filenames = new Map(snapshot.files.map((file) => [file.file_id, file.filename]));
    this.sentAt = new Map(snapshot.messages.map((message) => [message.seq, message.created_at]));
  }

  message(message: SnapshotMessage): string {
    return this.head(message) + quoted(message.content);
  }

  /** All of a message's line but its text. */
  head({ seq, message_type, sender_name, pinned, reply_to_seq, file_id }: SnapshotMessage): string {
    const { aside, ...labels } = LABELS[this.language];
    const filename = this.filenames.get(file_id);
    const parts = [
      message_type === 'system' ? aside(labels.system).trim() : this.name(sender_name),
      pinned ? aside(labels.pinned) : '',
      reply_to_seq === null ? '' : aside(`${labels.replyTo} #${reply_to_seq}`),
      filename === undefined ? '' : aside(`${labels.uploaded} ${this.name(filename)}`),
    ];
    return `#${seq} ${this.timeOf(seq)} ${parts.join('')}: `;
  }

  /** A model wrote the note, but from people's text, so it is quoted as theirs is. */
  note({ seq, sources, isCause, text }: Note): string {
    const { aside, cause } = LABELS[this.language];
    const time = sources.length > 0 ? `${this.timeOf(seq)} ` : '';
    const cited = sources.map((source) => `#${source}`).join(' ');
    return `* ${time}[${cited}]${isCause ? aside(cause) : ''}: ${quoted(text)}`;
  }

  private name(name: string): string {
    return clip(bare(name), MAX_NAME_TOKENS, this.language);
  }

  private timeOf(seq: number): string {
    const sentAt = this.sentAt.get(seq) ?? this.snapshot.taken_at;
    return (this.dated ? localDateTime : localTime)(sentAt, this.snapshot.time_zone);
  }
}

function spansDays({ messages, time_zone }: Snapshot): boolean {
  const ends = [...messages.slice(0, 1), ...messages.slice(-1)];
  return new Set(ends.map(({ created_at }) => localDate(created_at, time_zone))).size > 1;
}
