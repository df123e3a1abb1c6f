import { createHash } from 'node:crypto';
import { type FileHandle, rm, writeFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { pack } from 'tar-stream';
import { openBeside, writeWhole } from '#libs/maintenance';
import { CHECKSUM_LABEL, checksumLine, ENTRIES, type Manifest } from './format.js';

export interface Written {
  size: number;
  sha256: string;
}

type Content = AsyncIterable<Buffer> | Iterable<Buffer>;

export class ArchiveWriter {
  private readonly tar = pack();
  private readonly checksums = createHash('sha256');
  private readonly written: Promise<void>;

  private constructor(
    private readonly path: string,
    draft: FileHandle,
    private readonly signal: AbortSignal,
  ) {
    const bytes = Readable.from(this.tar, { objectMode: false });
    const save = (source: AsyncIterable<Buffer>): Promise<void> => writeFile(draft, source);
    this.written = /\.t?gz$/i.test(path)
      ? pipeline(bytes, createGzip(), save, { signal })
      : pipeline(bytes, save, { signal });
    // Whichever entry is being added hears of a failure.
    this.written.catch(() => undefined);
  }

  /** `fill` adds every entry but the manifest, and gives what the manifest says of them. */
  static write(
    path: string,
    { overwrite, signal }: { overwrite: boolean; signal: AbortSignal },
    fill: (archive: ArchiveWriter) => Promise<Omit<Manifest, 'sha256'>>,
  ): Promise<Manifest> {
    return writeWhole(path, { overwrite }, async (draft) => {
      const archive = new ArchiveWriter(path, draft, signal);
      try {
        const manifest = { ...(await fill(archive)), sha256: archive.checksums.copy().digest('hex') };
        await archive.addJson(ENTRIES.manifest, manifest);
        archive.tar.finalize();
        await archive.written;
        return manifest;
      } finally {
        archive.tar.destroy();
      }
    });
  }

  addJson(name: string, value: object): Promise<Written> {
    return this.add(name, [Buffer.from(`${JSON.stringify(value, null, 2)}\n`)]);
  }

  /**
   * tar wants an entry's size before its bytes, so they pass through a nameless file first. Content that fails
   * half-way therefore leaves the archive as it was.
   */
  async add(name: string, content: Content): Promise<Written> {
    const spool = await openBeside(this.path);
    try {
      await rm(spool.name);
      const { size, sha256 } = await this.measureInto(spool.handle, content);
      const entry = this.tar.entry({ name, size, mode: 0o600, pax: { comment: CHECKSUM_LABEL + sha256 } });
      await pipeline(spool.handle.createReadStream({ start: 0 }), entry);
      this.checksums.update(checksumLine(name, sha256));
      return { size, sha256 };
    } catch (error) {
      // A full disk shows here only as a stream that has closed.
      if (this.tar.destroying) await this.written;
      throw error;
    } finally {
      await spool.handle.close();
    }
  }

  private async measureInto(spool: FileHandle, content: Content): Promise<Written> {
    const hash = createHash('sha256');
    let size = 0;
    for await (const chunk of content) {
      this.signal.throwIfAborted();
      hash.update(chunk);
      size += chunk.length;
      await spool.writeFile(chunk);
    }
    return { size, sha256: hash.digest('hex') };
  }
}
