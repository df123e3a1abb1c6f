// The editor sees every part of a report, whatever its template, as a list of rows.
import { type ContentEdit, inOrder, type ReportVersion } from '#libs/contracts';
import { joinParagraphs, type Paragraph, paragraphsOf } from './paragraphs.js';

/** A paragraph, an event or a participant. */
export interface Row extends Paragraph {
  /** Stays with the row as it is moved or changed. */
  key: string;
  /** An event's time, or a participant's name. */
  lead: string;
}

type Words = Omit<Row, 'key'>;

export type PartKind = 'passage' | 'timeline' | 'participants';

export type Saved = Pick<ReportVersion, 'version' | 'content' | 'checks' | 'confirmations' | 'photos'>;

const BLANK: Words = { lead: '', text: '', sources: [] };
const PASSAGES = 'passages.';
const ROW_PATHS = { timeline: 'timeline.events', participants: 'participants.members' };

export function kindOf(path: string): PartKind {
  return path === 'timeline' || path === 'participants' ? path : 'passage';
}

/** The `path` of the check on a part's row. A passage has one check for all its paragraphs. */
export function statementPath(path: string, index: number): string {
  const kind = kindOf(path);
  return kind === 'passage' ? path : `${ROW_PATHS[kind]}.${index}`;
}

/** A saved row's key is what it says, so it is the same in every version that leaves the row alone. */
export function rowsOf(saved: Saved, path: string): Row[] {
  const repeats = new Map<string, number>();
  return wordsOf(saved, path).map((words) => {
    const wording = wordingOfRow(words);
    const repeat = (repeats.get(wording) ?? 0) + 1;
    repeats.set(wording, repeat);
    return { ...words, key: `${repeat}${wording}` };
  });
}

function wordsOf(saved: Saved, path: string): Words[] {
  const { timeline, participants } = saved.content;
  switch (kindOf(path)) {
    case 'timeline':
      return timeline.events.map(({ time, description, sources }) => ({
        lead: time,
        text: description,
        sources,
      }));
    case 'participants':
      return participants.members.map(({ name, role }) => ({ lead: name, text: role, sources: [] }));
    case 'passage': {
      const paragraphs = paragraphsOf(passageAt(saved, path));
      // A passage that is empty still has a paragraph to type in.
      return paragraphs.length > 0 ? paragraphs.map((paragraph) => ({ lead: '', ...paragraph })) : [BLANK];
    }
  }
}

function passageAt({ content, checks }: Saved, path: string): Paragraph {
  if (path === 'current_status') {
    // It has no sources but those that its check found.
    const sources = checks?.find((check) => check.path === path)?.sources ?? [];
    return { text: content.current_status.description, sources };
  }
  const { summary, resolution_process, final_resolution, passages } = content;
  const passage = path.startsWith(PASSAGES)
    ? passages?.[path.slice(PASSAGES.length)]
    : { summary, resolution_process, ...(final_resolution.has_resolution && { final_resolution }) }[path];
  return { text: passage?.content ?? '', sources: passage?.sources ?? [] };
}

export function blankRow(key: string): Row {
  return { ...BLANK, key };
}

/** Such a row is not saved. */
export function isBlank({ lead, text }: Row): boolean {
  return (lead + text).trim() === '';
}

/** Equal for rows that say the same, wherever they came from. */
export function wordingOfRow({ lead, text, sources }: Words): string {
  return JSON.stringify([lead.trim(), text.trim(), inOrder(sources)]);
}

export function wordingOf(rows: Row[]): string {
  return rows
    .filter((row) => !isBlank(row))
    .map(wordingOfRow)
    .join();
}

/** Adds one part to what a save sends. */
export function withPart(edit: ContentEdit, path: string, rows: Row[]): ContentEdit {
  const written = rows.filter((row) => !isBlank(row));
  const { text: content, sources } = joinParagraphs(written);
  switch (path) {
    case 'timeline': {
      const events = written.map((row) => ({
        time: row.lead.trim(),
        description: row.text,
        sources: row.sources,
      }));
      return { ...edit, timeline: { events } };
    }
    case 'participants':
      return {
        ...edit,
        participants: { members: written.map(({ lead, text }) => ({ name: lead.trim(), role: text })) },
      };
    case 'current_status':
      return { ...edit, current_status: { description: content } };
    case 'final_resolution':
      return { ...edit, final_resolution: { content, sources, has_resolution: content !== '' } };
    case 'summary':
    case 'resolution_process':
      return { ...edit, [path]: { content, sources } };
    default:
      return { ...edit, passages: { ...edit.passages, [path.slice(PASSAGES.length)]: { content, sources } } };
  }
}
