import { existsSync, lchownSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { StartupError } from '#libs/config';

export interface Account {
  uid: number;
  gid: number;
}

const NOBODY: Account = { uid: 65_534, gid: 65_534 };

/** Whom PostgreSQL runs as, when that is not us: it refuses to run as root. */
export function accountFor(cluster: string): Account | undefined {
  const us = process.getuid?.();
  const owner = existsSync(cluster) ? statSync(cluster) : undefined;
  if (us === 0) return owner && owner.uid !== 0 ? { uid: owner.uid, gid: owner.gid } : NOBODY;
  if (us !== undefined && owner && owner.uid !== us) {
    throw new StartupError(
      `${cluster} belongs to another account. Start as before, or take DATA_DIR over with chown -R.`,
    );
  }
  return undefined;
}

export function handOver(folder: string, account: Account | undefined): void {
  if (!account || statSync(folder).uid === account.uid) return;
  // The folder itself goes last, so that an interrupted hand-over is taken up again.
  for (const name of [...readdirSync(folder, { recursive: true, encoding: 'utf8' }), '.']) {
    lchownSync(join(folder, name), account.uid, account.gid);
  }
}
