import { type VerifiedArchive, verifyArchive } from '#libs/backup';
import { describeContents, warnOfFaults } from '../archive-summary.js';
import { typedPath } from '../command-line/typed-path.js';
import type { Lifetime } from '../lifetime.js';

export async function verify(lifetime: Lifetime, { file }: { file: string }): Promise<VerifiedArchive> {
  const archive = await verifyArchive(typedPath(file), lifetime.signal);
  const { path, header, manifest } = archive;
  console.log(`${path} is whole: a backup of ${header.created_at}, by release ${header.release}.`);
  console.log(describeContents(manifest));
  warnOfFaults(manifest);
  return archive;
}
