import { crc32 } from 'node:zlib';
import { type Entry, fromBufferPromise, getFileNameLowLevel, type ZipFile } from 'yauzl';
import { ApiError, MEGABYTE } from '#libs/contracts';

const MAX_ENTRIES = 20_000;

/** A zip archive whose files are unpacked only on demand, and only up to a limit. */
export class Archive {
  private unpacked = 0;

  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: Map<string, Entry>,
  ) {}

  static async open(bytes: Buffer): Promise<Archive> {
    try {
      // The sizes that an archive declares are not believed: what comes out of it is counted.
      const zip = await fromBufferPromise(bytes, { validateEntrySizes: false, decodeStrings: false });
      if (zip.entryCount > MAX_ENTRIES) throw new ApiError('export_not_a_chat');
      const entries = new Map<string, Entry>();
      for await (const entry of zip.eachEntry()) entries.set(nameOf(entry), entry);
      return new Archive(zip, entries);
    } catch (error) {
      throw asRefusal(error);
    }
  }

  get names(): string[] {
    return [...this.entries.keys()];
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  /** `limitMb` is for everything that has been unpacked so far. */
  async *read(name: string, limitMb: number): AsyncGenerator<Buffer> {
    const entry = this.entries.get(name);
    if (!entry) throw new ApiError('export_damaged');
    if (entry.isEncrypted()) throw new ApiError('export_password_protected');
    let checksum = 0;
    try {
      for await (const chunk of (await this.zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
        this.unpacked += chunk.length;
        if (this.unpacked > limitMb * MEGABYTE)
          throw new ApiError('export_unpacks_too_large', { limit_mb: limitMb });
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
    } catch (error) {
      throw asRefusal(error);
    }
    if (checksum !== entry.crc32) throw new ApiError('export_damaged');
  }
}

/** Phones write names in UTF-8 without saying so. */
function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const utf8Flag = 0x800;
  return getFileNameLowLevel(generalPurposeBitFlag | utf8Flag, fileNameRaw, extraFields, false);
}

/** The bytes are in memory, so whatever else goes wrong in unpacking is the fault of the file. */
export function asRefusal(error: unknown): ApiError {
  return error instanceof ApiError ? error : new ApiError('export_damaged');
}
