// A snapshot is as large as its room. Each query takes no more of it than its caller reads, or else leaves it as text.
import type { EntityManager } from 'typeorm';
import type { CitedMessage } from '#libs/contracts';
import { citationsIn, citedMessages, type OutlinedReport } from '#libs/outline';
import type { Snapshot, SnapshotJson } from '#libs/snapshot';

interface VersionKey {
  reportId: string;
  version: number;
}

export interface SavedSnapshot {
  json: SnapshotJson;
  requestedBy: string;
}

export type RoomRecords = Pick<Snapshot, 'room' | 'actions' | 'dispositions'>;

/** A version has a snapshot of its own only where the room had changed. The first one's is in the report. */
const WITH_SAVED = `
  WITH saved AS MATERIALIZED (
    SELECT coalesce((
      SELECT snapshot FROM report_versions WHERE report_id = $1 AND version <= $2 AND snapshot IS NOT NULL
      ORDER BY version DESC LIMIT 1
    ), snapshot) AS snapshot FROM generated_reports WHERE report_id = $1
  )`;

const WITHOUT_CHAT = `snapshot - 'messages' - 'files'`;

function onlyCited(list: 'messages' | 'files'): string {
  return `'${list}', (
    SELECT coalesce(jsonb_agg(item ORDER BY place), '[]')
    FROM jsonb_array_elements(snapshot->'${list}') WITH ORDINALITY AS list(item, place)
    WHERE (item->>'seq')::bigint = ANY($3)
  )`;
}

/** The room as that version saw it. None until the collect stage has run. */
export async function findSnapshot(
  manager: EntityManager,
  { reportId, version }: VersionKey,
): Promise<SavedSnapshot | undefined> {
  const [found] = await manager.query<SavedSnapshot[]>(
    `${WITH_SAVED} SELECT snapshot::text AS json, snapshot->>'requested_by' AS "requestedBy"
     FROM saved WHERE snapshot IS NOT NULL`,
    [reportId, version],
  );
  return found;
}

export async function snapshotOf(manager: EntityManager, key: VersionKey): Promise<SavedSnapshot> {
  const snapshot = await findSnapshot(manager, key);
  if (!snapshot) throw new Error(`Report ${key.reportId} is completed but has no snapshot`);
  return snapshot;
}

export async function recordsSeenBy(
  manager: EntityManager,
  { reportId, version }: VersionKey,
): Promise<RoomRecords> {
  const [{ records }] = await manager.query<[{ records: RoomRecords }]>(
    `${WITH_SAVED} SELECT ${WITHOUT_CHAT} AS records FROM saved`,
    [reportId, version],
  );
  return records;
}

export async function messagesCitedBy(
  manager: EntityManager,
  { reportId, version }: VersionKey,
  written: OutlinedReport,
): Promise<CitedMessage[]> {
  const seqs = [...citationsIn(written.content), ...(written.checks ?? []).flatMap(({ sources }) => sources)];
  const [{ excerpt }] = await manager.query<[{ excerpt: Snapshot }]>(
    `${WITH_SAVED}
     SELECT (${WITHOUT_CHAT}) || jsonb_build_object(${onlyCited('messages')}, ${onlyCited('files')}) AS excerpt
     FROM saved`,
    [reportId, version, seqs],
  );
  return citedMessages(excerpt, written);
}
