import { StartupError } from '#libs/config';
import type { MaintenanceConnection } from '#libs/maintenance';
import { quoted } from '../archive/archive-error.js';
import { staysInStore } from '../archive/format.js';

export interface ReferencedObject {
  key: string;
  /** What people know it as. */
  label: string;
  /** Null for a report. */
  mime_type: string | null;
  /** Known for an upload only. */
  sha256: string | null;
}

/** Must work on the schema of every release: a backup precedes an upgrade, and a restore loads at the old schema. */
const REFERENCES = `
  SELECT DISTINCT ON (key COLLATE "C") * FROM (
    SELECT storage_key AS key, filename AS label, mime_type, sha256 FROM files
    UNION ALL
    SELECT preview ->> field, kind || ' of ' || filename, 'image/' || (preview ->> 'format'), NULL
    FROM files, (VALUES ('key', 'preview'), ('thumbnailKey', 'thumbnail')) AS scaled (field, kind)
    UNION ALL
    SELECT docx_storage_path, report_title, NULL, NULL FROM generated_reports
  ) AS objects
  WHERE key IS NOT NULL ORDER BY key COLLATE "C"`;

const BATCH = 1000;

/** What the rows refer to at this moment, in the same order on every server. The list outlives the transaction. */
export async function referencedObjects(
  connection: MaintenanceConnection,
): Promise<AsyncGenerator<ReferencedObject, undefined>> {
  await connection.rows(`DECLARE objects NO SCROLL CURSOR WITH HOLD FOR ${REFERENCES}`);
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
