import type { Client } from './client.js';
import { connect, createDatabase } from './databases.js';
import { eventually } from './eventually.js';
import { startPostgres } from './services.js';
import { startServer, type TestServer } from './server.js';

/** On a database with no superuser, whose locale knows no letter beyond ASCII. */
export async function startSearchServer() {
  const postgres = await startPostgres();
  const hostUrl = postgres.settings.DATABASE_URL;
  const DATABASE_URL = await createDatabase(hostUrl, "TEMPLATE template0 LOCALE_PROVIDER libc LOCALE 'C'");
  const server = await startServer({ DATABASE_URL, APP_TIME_ZONE: 'Asia/Taipei' });
  return { server, hostUrl, close: () => server.close().finally(() => postgres.close()) };
}

export const pathOf = (q: string, filters = {}) => `/api/search?${new URLSearchParams({ q, ...filters })}`;
export const search = (by: Client, q: string, filters = {}) => by.ok('GET', pathOf(q, filters));
export const hits = (by: Client, q: string, filters = {}) => by.all(pathOf(q, filters));
export const texts = async (by: Client, q: string, filters = {}) =>
  (await hits(by, q, filters)).map((hit) => hit.snippet);
export const marks = ({ snippet, matches }) => matches.map(({ start, end }) => snippet.slice(start, end));
export const similar = async (by: Client, room, query = '') =>
  (await by.ok('GET', `${room.path}/similar${query}`)).items;
export const resolve = (by: Client, room, resolution_notes?: string) =>
  by.ok('PATCH', room.path, { status: 'resolved', resolution_notes });
export const settled = (by: Client) => eventually('the index', async () => !(await search(by, 'x')).indexing);

/** As another process does that is indexing the room. */
export async function holdIndex(server: TestServer, { room_id }) {
  const client = await connect(server.databaseUrl);
  await client.query("SELECT pg_advisory_lock(hashtext('search'), hashtext($1))", [room_id]);
  return () => client.end();
}

/** The entries of a reader who has little to read are found in another way than those of one who has much. */
export const AMOUNTS = ['little', 'much'] as const;

export async function giveToRead(
  server: TestServer,
  amount: (typeof AMOUNTS)[number],
  [first, ...others]: Client[],
) {
  if (amount === 'little') return;
  const { room_id } = await first!.openRoom({ title: '長談' }, others);
  await server.sql('UPDATE rooms SET last_seq = 1000000 WHERE room_id = $1', [room_id]);
}
