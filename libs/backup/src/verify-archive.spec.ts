import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { extract, pack } from 'tar-stream';
import { knownMigrations } from '#libs/database';
import { ArchiveError } from './archive/archive-error.js';
import { ArchiveReader } from './archive/archive-reader.js';
import { ArchiveWriter } from './archive/archive-writer.js';
import { verifyArchive } from './verify-archive.js';

const folder = mkdtempSync(join(tmpdir(), 'task-reporter-test-'));
const path = join(folder, 'backup.tar');
const { signal } = new AbortController();
afterAll(() => rmSync(folder, { recursive: true }));

const FILES: [string, Buffer][] = [
  ['rooms/a/empty', Buffer.alloc(0)],
  ['rooms/a/photo', Buffer.alloc(700, 7)],
  ['報告/a/b.docx', Buffer.from('word')],
];

async function archiveOf({ files = FILES, header = {}, rows = 2 } = {}) {
  await ArchiveWriter.write(path, { overwrite: true, signal }, async (archive) => {
    await archive.addJson('task-reporter.json', {
      format: 1,
      release: '0.1.0',
      created_at: '2026-01-01T00:00:00.000Z',
      migrations: knownMigrations(),
      ...header,
    });
    const { sha256 } = await archive.add('tables/users', [Buffer.from('林\\n線長\n'), Buffer.from('陳\n')]);
    let bytes = 0;
    for (const [key, content] of files) bytes += (await archive.add(`files/${key}`, [content])).size;
    return {
      tables: [{ name: 'users', columns: ['display_name'], rows, sha256 }],
      sequences: [],
      files: { count: files.length, bytes, missing: [], altered: [] },
    };
  });
  return readFileSync(path);
}

function verify(bytes: Buffer | string) {
  writeFileSync(path, bytes);
  return verifyArchive(path, signal);
}

function filesRead() {
  return ArchiveReader.read(path, signal, async (archive) => {
    for await (const table of archive.section('tables')) expect(table.name).toBe('users');
    const files: [string, string][] = [];
    for await (const { name, content } of archive.section('files')) {
      files.push([name, (await buffer(content)).toString('base64')]);
    }
    await archive.manifest();
    return files;
  });
}

const asText = (files: [string, Buffer][]) => files.map(([key, bytes]) => [key, bytes.toString('base64')]);

async function repacked(bytes: Buffer, change: (entries: { header: any; content: Buffer }[]) => unknown) {
  const entries: { header: any; content: Buffer }[] = [];
  const source = extract();
  source.end(bytes);
  for await (const entry of source)
    entries.push({ header: entry.header, content: await buffer(entry as any) });
  change(entries);
  const tar = pack();
  for (const { header, content } of entries) {
    tar.entry({ ...header, pax: header.pax && { comment: header.pax.comment } }, content);
  }
  tar.finalize();
  return buffer(tar as any);
}

describe('an archive', () => {
  it('gives back the files that went in, of any size and name, gzipped afterwards or not', async () => {
    const key = fc.stringMatching(/^[a-z報告]{1,120}(\/[a-z-]{1,60}){0,3}$/);
    const size = fc.oneof(fc.constantFrom(0, 511, 512, 513, 65_536), fc.nat(300_000));
    const file = fc.tuple(
      key,
      fc.tuple(size, fc.uint8Array({ minLength: 1 })).map((fill) => Buffer.alloc(...fill)),
    );
    const property = fc.asyncProperty(fc.array(file, { maxLength: 5 }), fc.boolean(), async (files, gzip) => {
      const bytes = await archiveOf({ files });
      await verify(gzip ? gzipSync(bytes) : bytes);
      expect(await filesRead()).toEqual(asText(files));
    });
    await fc.assert(property, { numRuns: 25 });
  });

  it('is refused wherever it is cut', async () => {
    const whole = await archiveOf();
    // The first entry's name ends at byte 1536, and 1024 bytes of padding follow the last entry.
    const cuts = fc.oneof(
      fc.integer({ min: 1536, max: whole.length - 1025 }),
      fc.integer({ min: 3, max: 20 }).map((n) => n * 512),
    );
    await fc.assert(
      fc.asyncProperty(cuts, (at) => expect(verify(whole.subarray(0, at))).rejects.toThrow('is cut short')),
    );
    const gzipped = gzipSync(whole);
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 2, max: gzipped.length - 1 }), (at) =>
        expect(verify(gzipped.subarray(0, at))).rejects.toThrow('is cut short'),
      ),
    );
  });

  it('is refused when any byte is changed, but for one that carries nothing', async () => {
    const whole = await archiveOf();
    const expected = await verify(whole);
    let refusals = 0;
    const property = fc.asyncProperty(
      fc.nat(whole.length - 1),
      fc.integer({ min: 1, max: 255 }),
      async (at, bits) => {
        const changed = Buffer.from(whole);
        changed[at]! ^= bits;
        const outcome = await verify(changed).catch((error) => error);
        if (outcome instanceof ArchiveError) return void refusals++;
        expect([outcome, await filesRead()]).toEqual([expected, asText(FILES)]);
      },
    );
    await fc.assert(property, { numRuns: 300 });
    expect(refusals).toBeGreaterThan(100);
  });

  it.each<[string, (entries: any[]) => unknown, string]>([
    [
      'a changed file',
      (entries) => entries[3].content.fill(8),
      '"files/rooms/a/photo" does not match its checksum',
    ],
    ['a dropped file', (entries) => entries.splice(3, 1), 'not those of its manifest'],
    ['a renamed file', (entries) => (entries[3].header.name += '2'), 'not those of its manifest'],
    [
      'a link',
      (entries) => Object.assign(entries[2].header, { type: 'link', linkname: 'x' }),
      'not a plain file',
    ],
    ['a stray entry', (entries) => (entries[3].header.name = '../stray'), '"../stray" does not belong'],
    ['an entry after the manifest', (entries) => entries.push(entries[3]), 'follows its manifest'],
    ['no checksums', (entries) => entries.forEach(({ header }) => (header.pax = null)), 'repacking'],
    ['the entries of another program', (entries) => entries.shift(), 'is not a Task Reporter backup'],
  ])('is refused with %s', async (_, change, cause) => {
    await expect(verify(await repacked(await archiveOf(), change))).rejects.toThrow(cause);
  });

  it.each(['../x', 'a/../../x', '/x', 'a//x', 'a/', '..\\x', 'C:x', 'a/.. /x', 'a\nb'])(
    'is refused with a file named %j, though its checksums are right',
    async (key) => {
      const files: [string, Buffer][] = [[key, Buffer.from('x')]];
      await expect(verify(await archiveOf({ files }))).rejects.toThrow('would lie outside the store');
    },
  );

  it.each([
    [{ header: { format: 2, migrations: null } }, 'newer Task Reporter (format 2)'],
    [
      { header: { release: '9.0.0', migrations: ['Later1900000000000'] } },
      'newer Task Reporter (release "9.0.0"',
    ],
    [{ header: { migrations: [] } }, 'task-reporter.json lacks'],
    [{ rows: 3 }, 'do not add up'],
  ])('is refused with %j', async (changes, cause) => {
    await expect(verify(await archiveOf(changes))).rejects.toThrow(cause);
  });

  it.each([
    ['', 'is empty'],
    ['SELECT 1;', 'is not a Task Reporter backup'],
    ['-- a dump\n'.repeat(500), 'is not a Task Reporter backup'],
    [Buffer.alloc(4096), 'is not a Task Reporter backup'],
    [gzipSync('SELECT 1;'), 'is not a Task Reporter backup'],
  ])('is told from another file (%#)', async (bytes, cause) => {
    await expect(verify(bytes)).rejects.toThrow(cause);
  });

  it('stays as it was when the writing of its replacement fails', async () => {
    const before = await archiveOf();
    const writing = ArchiveWriter.write(path, { overwrite: true, signal }, async (archive) => {
      await archive.add('tables/users', [Buffer.alloc(200_000)]);
      throw new Error('The database went away');
    });
    await expect(writing).rejects.toThrow('went away');
    expect([readdirSync(folder), readFileSync(path)]).toEqual([['backup.tar'], before]);
  });
});
