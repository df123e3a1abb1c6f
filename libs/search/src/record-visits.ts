import type { EntityManager } from 'typeorm';
import { type Actor, roomScope } from '#libs/access';
import { recordOncePerRoom } from '#libs/audit';
import { select } from './select.js';

/** An administrator who is shown words from other people's private rooms has entered them, as the audit trail sees it. */
export async function recordVisits(
  manager: EntityManager,
  actor: Actor,
  shown: { room_id: string }[],
): Promise<void> {
  const { listed, parameters } = roomScope(actor);
  const entered = await select<{ room_id: string }>(
    manager,
    `SELECT room_id FROM rooms room WHERE room_id = ANY (:roomIds) AND NOT ${listed}`,
    { ...parameters, roomIds: shown.map(({ room_id }) => room_id) },
  );
  if (entered.length === 0) return;
  await recordOncePerRoom(
    manager,
    { action: 'room_entered', actorId: actor.userId, details: {} },
    entered.map(({ room_id }) => room_id),
  );
}
