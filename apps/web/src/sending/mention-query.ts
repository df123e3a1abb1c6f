import type { Person } from '#libs/contracts';

export interface MentionQuery {
  /** Where the `@` is. */
  start: number;
  typed: string;
}

/** The mention being typed just before the caret. Chinese needs no space before it; an address is not one. */
export function mentionAt(text: string, caret: number): MentionQuery | undefined {
  const match = /(?<![\w.])[@＠]([^\s@＠]{0,30})$/.exec(text.slice(0, caret));
  return match ? { start: match.index, typed: match[1] ?? '' } : undefined;
}

export function peopleMatching<Someone extends Person>(
  people: Someone[],
  { typed }: MentionQuery,
): Someone[] {
  const wanted = typed.toLowerCase();
  return people.filter(
    ({ display_name, user_id }) => display_name.toLowerCase().includes(wanted) || user_id.startsWith(wanted),
  );
}

/** Names a person by address when someone else in the room has the same name. */
export function mentionOf(person: Person, people: Person[]): string {
  const namesakes = people.filter(({ display_name }) => display_name === person.display_name);
  return `@${namesakes.length > 1 ? person.user_id : person.display_name} `;
}
