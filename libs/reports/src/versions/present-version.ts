import type { CitedMessage, ReportVersion, VersionSummary } from '#libs/contracts';
import type { ReportVersionEntity } from '#libs/database';
import { countUnconfirmed } from './confirmations.js';
import type { SavedVersion } from './saved-version.js';

export function presentVersionSummary(row: ReportVersionEntity, sha256: string | null): VersionSummary {
  return {
    version: row.version,
    revision: row.revision,
    author_id: row.authorId,
    author_name: row.authorName,
    created_at: row.createdAt.toISOString(),
    restored_from: row.restoredFrom,
    unconfirmed: countUnconfirmed(row),
    sha256,
  };
}

export function presentVersion({ row, signOff }: SavedVersion, cited: CitedMessage[]): ReportVersion {
  return {
    ...presentVersionSummary(row, signOff?.approval.sha256 ?? null),
    content: row.content,
    checks: row.checks,
    confirmations: row.confirmations,
    omitted_pins: row.omittedPins,
    photos: row.photos,
    cited_messages: cited,
  };
}
