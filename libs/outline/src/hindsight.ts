import { storyOfRoom, versionsOf } from '#libs/ranking';
import type { FileHindsight, Snapshot } from '#libs/snapshot';

const NEIGHBOURS = ['context_before', 'context_after'] as const;

/** Only of the files that have any. It takes a reading of the whole room, so a report that is kept keeps it too. */
export function hindsightOf(snapshot: Snapshot): FileHindsight[] {
  if (snapshot.files.length === 0) return [];
  const { statements, rebuttals } = storyOfRoom(snapshot);
  const refuted = [...rebuttals.keys()].filter(({ signals }) => !signals.has('done'));
  const revised = statements.map(versionsOf).filter((versions) => versions.length > 1);
  const seqs = new Set([...refuted, ...revised.flat()].flatMap((statement) => statement.seqs));
  const misleading = new Set<string | null>(
    snapshot.messages.filter(({ seq }) => seqs.has(seq)).map(({ content }) => content),
  );

  const corrections = new Map<number, string[]>();
  for (const versions of revised) {
    const quotes = versions.map(({ quote }) => quote);
    versions.forEach(({ message }, index) => corrections.set(message.seq, quotes.slice(index + 1)));
  }

  return snapshot.files
    .map((file) => ({
      seq: file.seq,
      corrections: corrections.get(file.seq) ?? [],
      misleading: NEIGHBOURS.filter((neighbour) => misleading.has(file[neighbour])),
    }))
    .filter((file) => file.corrections.length + file.misleading.length > 0);
}
