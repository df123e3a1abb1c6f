import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import { from, to } from 'pg-copy-streams';
import type { MaintenanceConnection } from '#libs/maintenance';
import type { Table } from './catalogue.js';

// COPY's text format, which unlike the binary one is the same in every version of PostgreSQL.

const NEWLINE = 0x0a;

/** A line is a row: the format escapes the line breaks inside values. */
export function rowsIn(chunk: Buffer): number {
  let rows = 0;
  for (let at = chunk.indexOf(NEWLINE); at !== -1; at = chunk.indexOf(NEWLINE, at + 1)) rows++;
  return rows;
}

export function copyOut({ client }: MaintenanceConnection, table: Table): AsyncIterable<Buffer> {
  return withoutLateErrors(client.query(to(`COPY ${target(table)} TO STDOUT`)));
}

/** Resolves with the number of rows that the server took. */
export async function copyIn(
  { client }: MaintenanceConnection,
  table: Table,
  content: AsyncIterable<Buffer>,
): Promise<number> {
  const copy = withoutLateErrors(client.query(from(`COPY ${target(table)} FROM STDIN`)));
  await pipeline(content, copy);
  return copy.rowCount;
}

function target({ name, columns }: Table): string {
  return `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(', ')})`;
}

/** A copy that was given up still reports the end of its connection, when nobody is listening any more. */
function withoutLateErrors<Copy extends NodeJS.EventEmitter>(copy: Copy): Copy {
  return copy.on('error', () => undefined);
}
