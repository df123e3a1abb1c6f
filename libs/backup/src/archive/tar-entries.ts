import { createHash } from 'node:crypto';
import { type FileHandle, open, stat } from 'node:fs/promises';
import { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { extract } from 'tar-stream';
import { z } from 'zod';
import { reasonOf } from '#libs/outages';
import { ArchiveError, quoted } from './archive-error.js';
import { CHECKSUM_LABEL, ENTRIES } from './format.js';

export interface Entry {
  name: string;
  size: number;
  sha256: string;
  /** Fails, in place of ending, when the bytes do not match `sha256`. */
  content: AsyncGenerator<Buffer>;
}

const GZIP_MAGIC = Buffer.from([0x1f, 0x8b]);
const paxSchema = z.object({ comment: z.string().startsWith(CHECKSUM_LABEL) });

/** The entries of an archive, gzipped or not. Each is checked, whether or not the caller reads it. */
export async function* tarEntries(path: string, signal: AbortSignal): AsyncGenerator<Entry, undefined> {
  const file = await openArchive(path);
  let recognised = false;

  function explain(error: unknown): unknown {
    if (error instanceof ArchiveError || signal.aborted) return error;
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (syscall) return new ArchiveError(`Cannot read ${path}. ${message}`);
    if (code === 'Z_BUF_ERROR') return ArchiveError.truncated(path);
    if (code === 'Z_DATA_ERROR') return ArchiveError.damaged(path, `gzip says "${message}"`);
    if (!recognised) return ArchiveError.foreign(path);
    if (message === 'Unexpected end of data') return ArchiveError.truncated(path);
    return ArchiveError.damaged(path, "an entry's header cannot be read");
  }

  async function* checked(
    name: string,
    sha256: string,
    source: AsyncIterable<unknown>,
  ): AsyncGenerator<Buffer> {
    const hash = createHash('sha256');
    try {
      for await (const chunk of source as AsyncIterable<Buffer>) {
        hash.update(chunk);
        yield chunk;
      }
    } catch (error) {
      throw explain(error);
    }
    if (hash.digest('hex') !== sha256) {
      throw ArchiveError.damaged(path, `${quoted(name)} does not match its checksum`);
    }
  }

  const tar = extract();
  try {
    const { buffer: magic } = await file.read(Buffer.alloc(2), 0, 2, 0);
    const unpack = magic.equals(GZIP_MAGIC) ? createGunzip() : new PassThrough();
    // A failure anywhere in the pipeline reaches the loop below.
    pipeline(file.createReadStream({ start: 0 }), unpack, tar, { signal }).catch(() => undefined);

    for await (const source of tar) {
      const { name, size, type, pax } = source.header;
      recognised ||= name === ENTRIES.header;
      if (!recognised) break;
      if (type !== 'file') throw ArchiveError.damaged(path, `${quoted(name)} is not a plain file`);
      const sha256 = paxSchema.safeParse(pax).data?.comment.slice(CHECKSUM_LABEL.length);
      if (!sha256) {
        throw ArchiveError.damaged(path, `${quoted(name)} has no checksum, as after unpacking and repacking`);
      }
      const content = checked(name, sha256, source);
      yield { name, size, sha256, content };
      while (!(await content.next()).done);
    }
    if (!recognised) throw ArchiveError.foreign(path);
  } catch (error) {
    throw explain(error);
  } finally {
    tar.destroy();
    await file.close();
  }
}

async function openArchive(path: string): Promise<FileHandle> {
  const cannotRead = (error: unknown): never => {
    const absent = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new ArchiveError(absent ? `There is no file ${path}.` : `Cannot read ${path}. ${reasonOf(error)}`);
  };
  const found = await stat(path).catch(cannotRead);
  // A restore reads the archive twice, which a pipe does not allow.
  if (!found.isFile()) throw new ArchiveError(`${path} is not a file. Name the archive itself.`);
  if (found.size === 0) throw new ArchiveError(`${path} is empty.`);
  return open(path).catch(cannotRead);
}
