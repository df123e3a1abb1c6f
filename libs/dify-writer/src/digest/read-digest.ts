import { z } from 'zod';
import { flag, saysSomething, sources, text } from '../answer/fields.js';
import { findJson, spokenPart } from '../answer/find-json.js';
import { MAX_NOTE_SOURCES, type Note, noteText, type Span } from './note.js';

/** What a digest was asked about, and so may cite. */
export interface DigestScope {
  span: Span;
  citable: ReadonlySet<number>;
  /** An answer with fewer has lost its matter, and one with more has digested nothing. */
  minNotes: number;
  maxNotes: number;
}

/** A `problem` completes the sentence "The answer …". */
export type DigestReading = { notes: Note[] } | { problem: string };

const CITATION = /#(\d+)/g;

const noteSchema = z.preprocess(
  (note) => (typeof note === 'string' ? { text: note } : note),
  z.object({ text, sources, cause: flag.catch(false) }),
);
type WrittenNote = z.infer<typeof noteSchema>;

const notesSchema = z.object({ notes: z.array(noteSchema) }).transform(({ notes }) => notes);

/** An app whose own prompt or structured output makes a report of whatever it is sent. */
const reportSchema = z
  .object({
    summary: z.object({ content: text, sources }),
    timeline: z.object({ events: z.array(z.object({ description: text, sources })) }),
  })
  .transform(({ summary, timeline }) => [
    { text: summary.content, sources: summary.sources, cause: false },
    ...timeline.events.map((event) => ({ text: event.description, sources: event.sources, cause: false })),
  ]);

export function readDigest(answer: string, scope: DigestScope): DigestReading {
  const written = writtenNotes(answer);
  if (!written) return { problem: 'holds no notes' };
  const said = written.filter((note) => saysSomething(note.text));
  if (said.length === 0 && written.length > 0) return { problem: 'holds only blank notes' };
  if (said.length < scope.minNotes || said.length > scope.maxNotes) {
    return { problem: `holds ${said.length} notes, which is no digest` };
  }

  const isCitable = (source: number): boolean => scope.citable.has(source);
  let seq = scope.span.from;
  const notes = said.map((note): Note => {
    const listed = note.sources.filter(isCitable);
    const sources = (listed.length > 0 ? listed : citationsIn(note.text).filter(isCitable)).slice(
      0,
      MAX_NOTE_SOURCES,
    );
    seq = sources[0] ?? seq;
    return { text: noteText(note.text), sources, isCause: note.cause, seq, span: scope.span };
  });
  return { notes };
}

/** In the form that `readDigest` reads. */
export function storedDigest(notes: readonly Note[]): string {
  return JSON.stringify({
    notes: notes.map((note) => ({ text: note.text, sources: note.sources, cause: note.isCause })),
  });
}

function writtenNotes(answer: string): WrittenNote[] | undefined {
  const found = findJson(answer, 'notes', 'summary');
  if ('value' in found) {
    const value = Array.isArray(found.value) ? { notes: found.value } : found.value;
    return z.union([notesSchema, reportSchema]).safeParse(value).data;
  }
  // A small model may answer with a plain list. Its citations tell that from a refusal.
  const spoken = spokenPart(answer);
  const lines = spoken.includes('{') ? [] : spoken.split('\n').filter((line) => citationsIn(line).length > 0);
  return lines.length > 0 ? lines.map((line) => noteSchema.parse(line.replace(/^\s*[-*•]/, ''))) : undefined;
}

function citationsIn(sentence: string): number[] {
  return [...new Set([...sentence.matchAll(CITATION)].map(([, seq]) => Number(seq)))];
}
