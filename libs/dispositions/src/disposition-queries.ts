import type { EntityManager } from 'typeorm';
import { type Disposition, lotKey } from '#libs/contracts';
import { DispositionEntity, type RoomEntity } from '#libs/database';
import { namesOf } from '#libs/users';

/** One for each of these LOTs, in their order and spelling. What was recorded of a removed LOT stays out. */
export async function dispositionsOf(
  manager: EntityManager,
  { roomId, lots }: Pick<RoomEntity, 'roomId' | 'lots'>,
): Promise<Disposition[]> {
  const rows = await rowsByKey(manager, roomId);
  const deciders = [...rows.values()].flatMap((row) => row.portions.flatMap((part) => part.decided_by ?? []));
  const nameOf = await namesOf(manager, deciders);
  return lots.map((lot) => {
    const row = rows.get(lotKey(lot));
    const portions = (row?.portions ?? []).map((portion) => ({
      quantity: portion.quantity,
      unit: portion.unit,
      decision: portion.decision,
      reason: portion.reason,
      decided_by: portion.decided_by,
      decided_by_name: portion.decided_by && nameOf(portion.decided_by),
      decided_at: portion.decided_at,
    }));
    return { lot, version: row?.version ?? 0, portions };
  });
}

export async function rowsByKey(
  manager: EntityManager,
  roomId: string,
): Promise<Map<string, DispositionEntity>> {
  const rows = await manager.findBy(DispositionEntity, { roomId });
  return new Map(rows.map((row) => [row.lotKey, row]));
}
