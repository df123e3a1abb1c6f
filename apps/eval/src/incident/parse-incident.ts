import { parse } from 'node:path';
import type { Snapshot } from '#libs/snapshot';
import { meets, sentencesOf } from '../score/matching.js';
import type { Incident, KeyFact } from './incident.js';
import { parseChat } from './parse-chat.js';
import { parseHead } from './parse-head.js';
import { parseFact, parseForbidden } from './parse-labels.js';
import { type Line, mistakeAt, splitSections } from './sections.js';
import { toSnapshot } from './to-snapshot.js';

/** @throws InputError naming the line of the first mistake, be it in the format or in a label. */
export function parseIncident(file: string, text: string): Incident {
  const sections = splitSections(file, text);
  const head = parseHead(file, sections.head);
  const people = head.people.map(({ name }) => name);
  const [first, ...rest] = parseChat(sections.chat, people);
  if (!first) throw mistakeAt({ place: file }, 'there are no messages under [chat]');
  if (sections.facts.length === 0) throw mistakeAt({ place: file }, 'there are no key facts under [facts]');

  const snapshot = toSnapshot(head, [first, ...rest]);
  return {
    name: parse(file).name,
    language: head.language,
    snapshot,
    facts: sections.facts.map((line) => groundedFact(line, snapshot)),
    forbidden: sections.forbidden.map(parseForbidden),
  };
}

/** A fact that the chat does not state could never be earned, and one that the room's facts state is free. */
function groundedFact(line: Line, { room, messages }: Snapshot): KeyFact {
  const fact = parseFact(line);
  for (const source of fact.sources) {
    const said = messages.find(({ seq }) => seq === source)?.content ?? '';
    if (!sentencesOf(said).some((sentence) => meets(sentence, fact.terms))) {
      throw mistakeAt(line, `no sentence of message ${source} holds these terms`);
    }
  }
  const given = [room.title, room.location, room.equipment, room.description, room.resolution_notes];
  if (meets([...given, ...room.lots].join('; '), fact.terms)) {
    throw mistakeAt(line, "the room's own facts hold these terms, so a writer need not read the chat");
  }
  return fact;
}
