import type { EntityManager } from 'typeorm';
import type { SearchKind } from '#libs/contracts';
import { fold } from '../text/fold.js';

export interface Entry {
  /** The id of the message, room or report. */
  source_id: string;
  room_id: string;
  kind: SearchKind;
  created_at: Date;
  /** Null takes the entry out of the index. */
  text: string | null;
  seq?: number;
  sender_id?: string | null;
  imported_sender?: string | null;
}

export async function writeEntries(manager: EntityManager, entries: Entry[]): Promise<void> {
  const rows = entries.map(({ text, imported_sender, ...entry }) => ({
    seq: 0,
    ...entry,
    folded: text && fold(text),
    imported_sender: imported_sender && fold(imported_sender),
  }));
  await manager.query(
    `WITH given AS (SELECT * FROM json_populate_recordset(NULL::search_entries, $1)),
       gone AS (
         DELETE FROM search_entries WHERE source_id = ANY (ARRAY(SELECT source_id FROM given WHERE folded IS NULL))
       )
     INSERT INTO search_entries SELECT * FROM given WHERE folded IS NOT NULL
     ON CONFLICT (source_id) DO UPDATE SET folded = excluded.folded, created_at = excluded.created_at
       WHERE (search_entries.folded, search_entries.created_at) <> (excluded.folded, excluded.created_at)`,
    [JSON.stringify(rows)],
  );
}
