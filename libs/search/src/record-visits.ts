import type { Actor, RoomPolicy } from '#libs/access';

/** An administrator who is shown words from other people's private rooms has entered them, as the audit trail sees it. */
export async function recordVisits(
  policy: RoomPolicy,
  actor: Actor,
  shown: { room_id: string }[],
): Promise<void> {
  for (const roomId of new Set(shown.map(({ room_id }) => room_id))) {
    await policy.authorize(actor, roomId, 'discover');
  }
}
