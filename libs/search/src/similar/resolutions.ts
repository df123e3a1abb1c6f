import type { EntityManager } from 'typeorm';
import type { SimilarIncident } from '#libs/contracts';
import type { RoomEntity } from '#libs/database';
import { select } from '../select.js';

export interface ReportedResolution {
  room_id: string;
  report_id: string;
  approved: boolean;
  text: string;
}

/** For each room, the newest approved version that states a resolution, or else the newest draft that does. */
export function reportedResolutions(
  manager: EntityManager,
  roomIds: string[],
): Promise<ReportedResolution[]> {
  return select<ReportedResolution>(
    manager,
    `SELECT DISTINCT ON (report.room_id) report.room_id, report.report_id,
       version.version IS NOT DISTINCT FROM report.approved_version AS approved,
       version.content #>> '{final_resolution,content}' AS text
     FROM generated_reports report JOIN report_versions version
       ON version.report_id = report.report_id AND version.version IN (report.version, report.approved_version)
     WHERE report.room_id = ANY (:roomIds)
       AND version.content @> '{"final_resolution": {"has_resolution": true}}'
       AND version.content #>> '{final_resolution,content}' <> ''
     ORDER BY report.room_id, approved DESC, version.created_at DESC`,
    { roomIds },
  );
}

/** What someone signed comes first, then what someone wrote, and last what nobody may have read. */
export function resolutionOf(
  { resolutionNotes }: RoomEntity,
  reported: ReportedResolution | undefined,
): SimilarIncident['resolution'] {
  if (resolutionNotes && !reported?.approved)
    return { text: resolutionNotes, source: 'notes', report_id: null };
  if (!reported) return null;
  const { text, approved, report_id } = reported;
  return { text, source: approved ? 'approved_report' : 'draft_report', report_id };
}
