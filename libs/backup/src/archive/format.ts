import { z } from 'zod';

/** Raised when an earlier release could misread an archive. Every earlier format must still be read. */
export const FORMAT = 1;

/** An archive's entries, in their order. docs/backup.md describes them. */
export const ENTRIES = {
  header: 'task-reporter.json',
  tables: 'tables/',
  files: 'files/',
  manifest: 'manifest.json',
} as const;

/** Goes before an entry's checksum in its pax comment, which every tar passes over in silence. */
export const CHECKSUM_LABEL = 'sha256:';

const count = z.int().nonnegative();

export const headerSchema = z.object({
  format: z.literal(FORMAT),
  release: z.string(),
  created_at: z.iso.datetime(),
  migrations: z.array(z.string()).min(1),
});
export type Header = z.infer<typeof headerSchema>;

const faultSchema = z.object({ key: z.string(), label: z.string(), reason: z.string() });
/** A file that was not in the store as the database describes it. */
export type Fault = z.infer<typeof faultSchema>;

export const manifestSchema = z.object({
  tables: z.array(
    z.object({ name: z.string(), columns: z.array(z.string()), rows: count, sha256: z.string() }),
  ),
  sequences: z.array(
    z.object({ name: z.string(), last_value: z.string().regex(/^-?\d+$/), is_called: z.boolean() }),
  ),
  files: z.object({
    count,
    bytes: count,
    /** Not in the archive. */
    missing: z.array(faultSchema),
    /** In the archive as they were found. */
    altered: z.array(faultSchema),
  }),
  /** Of the `checksumLine`s of all earlier entries, so that none can be dropped, added or renamed. */
  sha256: z.string(),
});
export type Manifest = z.infer<typeof manifestSchema>;

/** As `sha256sum` prints it. */
export function checksumLine(name: string, sha256: string): string {
  return `${sha256}  ${name}\n`;
}

/** Whether a key names something inside the store, on any system. */
export function staysInStore(key: string): boolean {
  return key.split('/').every((part) => /^[^\\:\p{Cc}]+$/u.test(part) && !/^[. ]+$/.test(part));
}
