import type { ReportContent } from '#libs/contracts';
import { type Evidence, gives, names } from './room/evidence.js';
import type { Room } from './room/room.js';
import { type Finding, finding } from './statement/check-statement.js';
import { readClaim, spellingsOf } from './statement/claim.js';
import { fold } from './text/fold.js';

type Participant = ReportContent['participants']['members'][number];

/** A participant is of the room, or is named in it. Any code or number in the role must occur there too. */
export function checkParticipant(room: Room, { name, role }: Participant): Finding {
  const folded = fold(name).text.trim();
  const people = readClaim(name, room).values.filter((value) => value.kind === 'person');
  const isOfTheRoom =
    folded === '' ||
    room.roster.called(folded).length > 0 ||
    (people.length > 0 && people.every(({ candidates }) => candidates.length > 0));

  const written = people.length > 0 ? people.map((one) => one.name) : [folded.replace(/ ?\(.*/s, '')];
  const isNamedIn = (evidence: Evidence): boolean =>
    written.every((one) => one.length > 1 && names(evidence, one));
  const source = isOfTheRoom ? undefined : room.sources.find(isNamedIn);
  if (!isOfTheRoom && !source && !room.facts.some(isNamedIn))
    return finding('unknown_participant', [], [name.trim()]);

  const claim = readClaim(role, room);
  const everything = [...room.facts, room.lotList, ...room.sources];
  const missing = claim.values.filter(
    (value) => value.kind !== 'person' && !everything.some((one) => gives(one, value)),
  );
  return finding(
    missing.length > 0 ? 'missing_values' : null,
    source ? [source.message.seq] : [],
    spellingsOf(missing, claim),
  );
}
