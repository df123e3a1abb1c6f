import type { Fault, Manifest } from '#libs/backup';
import { fileSize } from '#libs/contracts';

const FAULTS_SHOWN = 20;

export function describeContents({ tables, files }: Manifest): string {
  const rowsOf = (table: string): number => tables.find(({ name }) => name === table)?.rows ?? 0;
  return [
    `Accounts: ${rowsOf('users')}`,
    `rooms: ${rowsOf('rooms')}`,
    `messages: ${rowsOf('messages')}`,
    `reports: ${rowsOf('generated_reports')}`,
    `stored files: ${files.count} (${fileSize(files.bytes)}).`,
  ].join(', ');
}

/** Tells of the files that the store had lost or changed when the archive was made, and whether there are any. */
export function warnOfFaults({ files: { missing, altered } }: Manifest): boolean {
  warn('Files that could not be read from the store, and are NOT in the archive', missing);
  warn('Files that had changed in the store, and are in the archive as they were found', altered);
  return missing.length + altered.length > 0;
}

function warn(heading: string, faults: Fault[]): void {
  if (faults.length === 0) return;
  console.error(`WARNING: ${heading}: ${faults.length}`);
  for (const { key, label, reason } of faults.slice(0, FAULTS_SHOWN)) {
    console.error(`  ${label} (${key}): ${reason}`.replace(/\p{Cc}/gu, ' '));
  }
  if (faults.length > FAULTS_SHOWN) console.error('  The rest are in manifest.json, inside the archive.');
}
