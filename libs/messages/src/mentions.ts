import type { RoomTransaction } from '#libs/access';
import { MemberEntity } from '#libs/database';

const AT = /[@＠]/;
const WORD_CHARACTER = /[a-z\d]/;

export interface Mentionable {
  userId: string;
  displayName: string | undefined;
}

/** The other members whom the text calls on. */
export async function membersMentioned(
  { manager, room, actor }: Pick<RoomTransaction, 'manager' | 'room' | 'actor'>,
  text: string,
): Promise<string[]> {
  if (!AT.test(text)) return [];
  const members = await manager.find(MemberEntity, {
    where: { roomId: room.roomId },
    relations: { user: true },
  });
  const people = members.map(({ userId, user }) => ({ userId, displayName: user?.displayName }));
  return findMentions(text, people).filter((userId) => userId !== actor.userId);
}

/** Chinese has no space to end a name, so the longest name that fits wins: @王小明 does not call 王小. */
export function findMentions(text: string, people: readonly Mentionable[]): string[] {
  const names = people.flatMap(({ userId, displayName }) =>
    [userId, displayName ?? userId].map((name) => ({ userId, name: fold(name) })),
  );
  const folded = fold(text);
  const mentioned = new Set<string>();
  let lastEnd = 0;
  for (const { index } of folded.matchAll(/@/g)) {
    // The @ inside an e-mail address calls nobody; one right after another mention does.
    if (index !== lastEnd && WORD_CHARACTER.test(folded.charAt(index - 1))) continue;
    const fitting = names.filter(({ name }) => standsAt(folded, index + 1, name));
    const longest = Math.max(...fitting.map(({ name }) => name.length));
    for (const { userId, name } of fitting) if (name.length === longest) mentioned.add(userId);
    lastEnd = index + 1 + longest;
  }
  return [...mentioned];
}

function standsAt(text: string, start: number, name: string): boolean {
  if (!text.startsWith(name, start)) return false;
  const end = start + name.length;
  return !(WORD_CHARACTER.test(text.charAt(end - 1)) && WORD_CHARACTER.test(text.charAt(end)));
}

function fold(text: string): string {
  return text.normalize('NFKC').toLowerCase();
}
