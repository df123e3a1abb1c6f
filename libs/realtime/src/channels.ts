/** socket.io calls these rooms; here that word is taken. */
export const channel = {
  everyone: 'everyone',
  room: (roomId: string): string => `room:${roomId.toLowerCase()}`,
  user: (userId: string): string => `user:${userId}`,
  session: (sessionId: string): string => `session:${sessionId}`,
};

export function roomIdsAmong(channels: Iterable<string>): string[] {
  return [...channels].flatMap((name) => /^room:(.+)/.exec(name)?.[1] ?? []);
}
