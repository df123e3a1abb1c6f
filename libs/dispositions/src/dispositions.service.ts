import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { type Actor, RoomPolicy, type RoomTransaction, RoomTransactions } from '#libs/access';
import {
  ApiError,
  type DecideLots,
  type Disposition,
  type LotAsSeen,
  lotKey,
  type Page,
  type PageQuery,
  type PortionInput,
  seqSchema,
  type UpdateDisposition,
} from '#libs/contracts';
import { DispositionEntity, MemberEntity } from '#libs/database';
import { decodeCursor, InvalidInput, pageFrom } from '#libs/http';
import { namesOf } from '#libs/users';
import { dispositionsOf, rowsByKey } from './disposition-queries.js';
import { portionChanges } from './portion-changes.js';
import { amended, replaced, type Signature, type StoredPortion } from './portions.js';

type Revision = (before: StoredPortion[], mine: Signature, lot: string) => StoredPortion[];

@Injectable()
export class DispositionsService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly policy: RoomPolicy,
    private readonly transactions: RoomTransactions,
  ) {}

  async list(actor: Actor, roomId: string, { limit, cursor }: PageQuery): Promise<Page<Disposition>> {
    const { room } = await this.policy.authorize(actor, roomId, 'read');
    const start = decodeCursor(cursor, seqSchema) ?? 0;
    const lots = room.lots.slice(start, start + limit + 1);
    return pageFrom(await dispositionsOf(this.dataSource.manager, { roomId, lots }), limit, {
      keyOf: () => start + limit,
      present: (disposition) => disposition,
    });
  }

  async update(actor: Actor, roomId: string, input: UpdateDisposition): Promise<Disposition> {
    const { lot, version, portions, ...fields } = input;
    if (portions && Object.keys(fields).length > 0) {
      throw new InvalidInput({
        field: 'portions',
        problem: { 'zh-TW': '不可與單筆處置的欄位並用', en: 'cannot go with the fields of a single portion' },
      });
    }
    const revision: Revision = portions ? (before, mine) => replaced(before, portions, mine) : whole(fields);
    const [disposition] = await this.transactions.run(actor, roomId, 'write', (transaction) =>
      revise(transaction, [{ lot, version }], revision),
    );
    if (!disposition) throw new ApiError('lot_not_found', { lot });
    return disposition;
  }

  /** All of the LOTs, or none. Each keeps its quantity. */
  async decide(actor: Actor, roomId: string, { lots, ...fields }: DecideLots): Promise<Page<Disposition>> {
    const items = await this.transactions.run(actor, roomId, 'write', (transaction) =>
      revise(transaction, lots, whole(fields)),
    );
    return { items, next_cursor: null };
  }
}

function whole(fields: PortionInput): Revision {
  return (before, mine, lot) => {
    if (before.length > 1) throw new ApiError('lot_is_split', { lot });
    return amended(before[0], fields, mine);
  };
}

async function revise(
  transaction: RoomTransaction,
  seen: LotAsSeen[],
  revision: Revision,
): Promise<Disposition[]> {
  const { manager, room, actor, audit, announce } = transaction;
  const { roomId } = room;
  const rows = await rowsByKey(manager, roomId);
  const members = await manager.findBy(MemberEntity, { roomId });
  const mayDecide = [actor.userId, ...members.map(({ userId }) => userId)];
  const mine = { decided_by: actor.userId, decided_at: new Date().toISOString() };
  const versions = versionsByLot(room.lots, seen);

  const revised: DispositionEntity[] = [];
  for (const [lot, version] of versions) {
    const row = rows.get(lotKey(lot));
    const before = row?.portions ?? [];
    const portions = revision(before, mine, lot);
    const changes = portionChanges(before, portions);
    // Asking for what already stands overwrites nothing, so a retry needs no newer version.
    if (changes.length === 0) continue;

    if (row && row.version !== version) {
      const nameOf = await namesOf(manager, [row.changedBy]);
      throw new ApiError('disposition_conflict', {
        lot,
        version: row.version,
        changed_by: nameOf(row.changedBy),
      });
    }
    assertDeciders(portions, before, mayDecide);
    await audit({ action: 'disposition_changed', details: { lot, changes } });
    const next = (row?.version ?? 0) + 1;
    revised.push({ roomId, lotKey: lotKey(lot), version: next, portions, changedBy: actor.userId });
  }

  if (revised.length > 0) await manager.upsert(DispositionEntity, revised, ['roomId', 'lotKey']);
  const dispositions = await dispositionsOf(manager, { roomId, lots: [...versions.keys()] });
  if (revised.length > 0) announce('dispositions.changed', { roomId, dispositions });
  return dispositions;
}

/** Each LOT once, as the room spells it. */
function versionsByLot(lots: string[], seen: LotAsSeen[]): Map<string, number> {
  const spellings = new Map(lots.map((lot) => [lotKey(lot), lot]));
  return new Map(
    seen.map(({ lot, version }) => {
      const spelling = spellings.get(lotKey(lot));
      if (spelling === undefined) throw new ApiError('lot_not_found', { lot });
      return [spelling, version];
    }),
  );
}

/** Whoever has decided on this LOT stays its decider after leaving the room. */
function assertDeciders(portions: StoredPortion[], before: StoredPortion[], mayDecide: string[]): void {
  for (const { decided_by } of portions) {
    if (!decided_by || mayDecide.includes(decided_by)) continue;
    if (before.some((portion) => portion.decided_by === decided_by)) continue;
    throw new ApiError('decider_not_member', { user_id: decided_by });
  }
}
