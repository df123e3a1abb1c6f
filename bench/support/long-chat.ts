import { INCIDENTS } from '#test/support/incidents/index.js';
import type { Line } from '#test/support/snapshots.js';

const PEOPLE = ['陳工程師', '林技師', '王主任', '吳課長', '張品保'];

const SAID = Object.values(INCIDENTS)
  .flatMap(({ snapshot }) => snapshot.messages)
  .filter(({ message_type }) => message_type === 'text');

/**
 * A message a minute, from the fictional incidents. Stretches of 50 are taken from all over them, so that a short chat
 * has the same mix of languages and lengths as a long one.
 */
export function longChat(count: number): Line[] {
  return Array.from({ length: count }, (_, index): Line => {
    const start = Math.floor(index / 50) * 1013;
    const { content } = SAID[(start + (index % 50)) % SAID.length]!;
    const created_at = new Date(Date.UTC(2025, 11, 1, 0, index)).toISOString();
    return [PEOPLE[index % PEOPLE.length]!, content, { created_at }];
  });
}
