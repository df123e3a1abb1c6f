import { StartupError } from '#libs/config';

/** Why an archive is refused. */
export class ArchiveError extends StartupError {
  static foreign(path: string): ArchiveError {
    return new ArchiveError(`${path} is not a Task Reporter backup, or its beginning is damaged.`);
  }

  static truncated(path: string): ArchiveError {
    return new ArchiveError(`${path} is cut short. Copy it again, or use another backup.`);
  }

  static damaged(path: string, how: string): ArchiveError {
    return new ArchiveError(`${path} is damaged: ${how}. Copy it again, or use another backup.`);
  }

  static newer(path: string, sign: string): ArchiveError {
    return new ArchiveError(`${path} was made by a newer Task Reporter (${sign}). Upgrade this one first.`);
  }
}

/** A name from an archive, safe to print on a terminal. */
export function quoted(name: string): string {
  return JSON.stringify(name.slice(0, 200));
}
