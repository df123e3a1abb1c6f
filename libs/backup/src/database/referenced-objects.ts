import { StartupError } from '#libs/config';
import type { MaintenanceConnection } from '#libs/maintenance';
import { quoted } from '../archive/archive-error.js';
import { staysInStore } from '../archive/format.js';
import { listTables } from './catalogue.js';

export interface ReferencedObject {
  key: string;
  /** What people know it as. */
  label: string;
  /** Null for a Word file of ours or the plant's. */
  mime_type: string | null;
  /** Known for an upload, a form and an approved report. */
  sha256: string | null;
}

/** By table. Each must work in every release that has the table: a backup precedes an upgrade, and a restore loads at the old schema. */
const REFERENCES = {
  files: `SELECT storage_key, filename, mime_type, sha256 FROM files
    UNION ALL
    SELECT made ->> field, kind || ' of ' || filename, 'image/' || (made ->> 'format'), NULL
    FROM files, LATERAL (VALUES (preview), (preview -> 'replaced')) AS previews (made),
      (VALUES ('key', 'preview'), ('thumbnailKey', 'thumbnail')) AS scaled (field, kind)`,
  generated_reports: 'SELECT docx_storage_path, report_title, NULL, NULL FROM generated_reports',
  approval_steps: `SELECT storage_key, 'approved ' || report_title, NULL, sha256
    FROM approval_steps JOIN generated_reports USING (report_id)`,
  report_forms: "SELECT storage_key, 'form ' || filename, NULL, sha256 FROM report_forms",
};

const BATCH = 1000;

/** What the rows refer to at this moment, in the same order on every server. The list outlives the transaction. */
export async function referencedObjects(
  connection: MaintenanceConnection,
): Promise<AsyncGenerator<ReferencedObject, undefined>> {
  const tables = (await listTables(connection)).map(({ name }) => name);
  const selects = Object.entries(REFERENCES).flatMap(([table, select]) =>
    tables.includes(table) ? [select] : [],
  );
  await connection.rows(`
    DECLARE objects NO SCROLL CURSOR WITH HOLD FOR
    SELECT DISTINCT ON (key COLLATE "C") * FROM (${selects.join(' UNION ALL ')}) AS objects (key, label, mime_type, sha256)
    WHERE key IS NOT NULL ORDER BY key COLLATE "C"`);
  return fetchAll(connection);
}

async function* fetchAll(connection: MaintenanceConnection): AsyncGenerator<ReferencedObject, undefined> {
  let batch: ReferencedObject[];
  do {
    batch = await connection.rows(`FETCH ${BATCH} FROM objects`);
    for (const object of batch) {
      if (!staysInStore(object.key)) {
        throw new StartupError(`A row refers to ${quoted(object.key)}, which lies outside the store.`);
      }
      yield object;
    }
  } while (batch.length === BATCH);
  await connection.rows('CLOSE objects');
}
