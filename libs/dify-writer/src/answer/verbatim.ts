import type { Snapshot } from '#libs/snapshot';

const QUOTATION = /「[^「」]*」|『[^『』]*』|“[^“”]*”|"[^"]*"/;

/** What a report copies as it stands, whatever its own language: names of people, things and places. */
export function namesIn({ room, members, messages, files }: Snapshot): string[] {
  const names = new Set([
    ...[room.created_by_name, room.equipment ?? '', room.location ?? '', ...room.lots],
    ...members.map(({ display_name }) => display_name),
    ...messages.map(({ sender_name }) => sender_name),
    ...files.map(({ filename }) => filename),
  ]);
  // A single character would be found inside ordinary words.
  return [...names].filter((name) => name.length > 1);
}

/** Finds each quotation, and each of the names, the longest first. */
export function verbatimPattern(names: readonly string[]): RegExp {
  const literals = names
    .toSorted((a, b) => b.length - a.length)
    .map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp([QUOTATION.source, ...literals].join('|'), 'g');
}
