import { createHash } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { z } from 'zod';
import { ArchiveError, quoted } from './archive-error.js';
import {
  checksumLine,
  ENTRIES,
  FORMAT,
  type Header,
  headerSchema,
  type Manifest,
  manifestSchema,
} from './format.js';
import { type Entry, tarEntries } from './tar-entries.js';

/** Room for a manifest that lists a million missing files. */
const MAX_JSON_BYTES = 400 * 2 ** 20;

/** Read in the archive's own order: the header, each section, then the manifest. */
export class ArchiveReader {
  private readonly checksums = createHash('sha256');
  private waiting: Entry | undefined;

  private constructor(
    private readonly path: string,
    private readonly entries: AsyncGenerator<Entry, undefined>,
  ) {}

  static async read<Result>(
    path: string,
    signal: AbortSignal,
    use: (archive: ArchiveReader, header: Header) => Promise<Result>,
  ): Promise<Result> {
    const archive = new ArchiveReader(path, tarEntries(path, signal));
    try {
      return await use(archive, await archive.header());
    } finally {
      await archive.entries.return(undefined);
    }
  }

  /** The entries of one folder, named without it. */
  async *section(section: 'tables' | 'files'): AsyncGenerator<Entry> {
    const folder = ENTRIES[section];
    while ((await this.peek()).name.startsWith(folder)) {
      const entry = await this.take();
      yield { ...entry, name: entry.name.slice(folder.length) };
    }
  }

  /** Only once this resolves is the archive known to be whole. */
  async manifest(): Promise<Manifest> {
    const sha256 = this.checksums.copy().digest('hex');
    const manifest = this.parse(ENTRIES.manifest, manifestSchema, await this.json(ENTRIES.manifest));
    if (manifest.sha256 !== sha256) throw this.damaged('its entries are not those of its manifest');
    if (!(await this.entries.next()).done) throw this.damaged('something follows its manifest');
    return manifest;
  }

  damaged(how: string): ArchiveError {
    return ArchiveError.damaged(this.path, how);
  }

  private async header(): Promise<Header> {
    const json = await this.json(ENTRIES.header);
    const { format } = this.parse(ENTRIES.header, z.object({ format: z.number() }), json);
    if (format > FORMAT) throw ArchiveError.newer(this.path, `format ${format}`);
    return this.parse(ENTRIES.header, headerSchema, json);
  }

  private async json(expected: string): Promise<unknown> {
    const { name, size, content } = await this.take();
    if (name !== expected) throw this.damaged(`${quoted(name)} does not belong in it`);
    if (size > MAX_JSON_BYTES) throw this.damaged(`${name} is too large`);
    const json = await text(content);
    try {
      return JSON.parse(json);
    } catch {
      throw this.damaged(`${name} is not JSON`);
    }
  }

  private parse<Value>(name: string, schema: z.ZodType<Value>, json: unknown): Value {
    const result = schema.safeParse(json);
    if (!result.success) throw this.damaged(`${name} lacks what it should hold`);
    return result.data;
  }

  private async peek(): Promise<Entry> {
    this.waiting ??= (await this.entries.next()).value;
    if (!this.waiting) throw ArchiveError.truncated(this.path);
    return this.waiting;
  }

  private async take(): Promise<Entry> {
    const entry = await this.peek();
    this.waiting = undefined;
    this.checksums.update(checksumLine(entry.name, entry.sha256));
    return entry;
  }
}
