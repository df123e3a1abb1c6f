import { Agent, get } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { ADMIN, startServer, type TestServer } from '#test/support/server.js';
import { msOf, percentile, print, printFigure, printRatio } from './support/figures.js';
import {
  MESSAGES_PER_ROOM,
  type PlannedRoom,
  planRooms,
  RARE_WORDS,
  READERS,
  seedPlant,
} from './support/plant.js';

/** The rooms of the smaller plant. The larger has ten times as many. */
const SMALL = Number(process.env.BENCH_ROOMS ?? 1000);
const [WARM_UP, SAMPLES] = [10, 200];
const PAGE = 50;

/** In 0.5% to 1.4% of the messages. The first two are the commonest pairs of all. */
const COMMON_WORDS = ['今天', '一下', '可以', '收到', '正常'];
/** In 0.05% to 0.2%. */
const OCCASIONAL_WORDS = ['確認', '溫度', '瓷嘴', '軸承', '氣孔'];

/** What one person sees of one plant. */
interface Reader {
  ask: (path: string, query?: object) => Promise<any>;
  listed: PlannedRoom[];
  readable: PlannedRoom[];
}

interface Case {
  name: string;
  atMost?: number;
  samples?: number;
  /** Gives the request, and how many items its answer must hold: `true` is at least one. */
  request: (
    reader: Reader,
    pick: <Item>(items: Item[]) => Item,
  ) => [string, object, number | true | undefined];
}

const listOf = (rooms: PlannedRoom[], query: object, wanted: (room: PlannedRoom) => boolean) =>
  ['/api/rooms', query, Math.min(PAGE, rooms.filter(wanted).length)] as [string, object, number];

/** With the parameters that the web app sends. */
const CASES: Case[] = [
  { name: 'Room list', atMost: 2, request: ({ listed }) => listOf(listed, {}, () => true) },
  {
    name: 'Room list by status, severity or type',
    atMost: 2,
    request({ listed }, pick) {
      const [field, value] = pick([
        ['status', 'active'],
        ['status', 'resolved'],
        ['status', 'archived'],
        ['severity', 'critical'],
        ['incident_type', 'quality_issue'],
      ]);
      return listOf(listed, { [field]: value }, (room) => room[field] === value);
    },
  },
  {
    name: 'Room list by a whole LOT',
    atMost: 2,
    request: ({ listed }, pick) => ['/api/rooms', { lot: pick(listed).lot.toLowerCase() }, 1],
  },
  {
    name: 'Room list by typed text',
    atMost: 2,
    request({ listed }, pick) {
      const { title, equipment, lot } = pick(listed);
      return ['/api/rooms', { q: pick([title.slice(0, 2), equipment, lot.slice(1)]) }, true];
    },
  },
  {
    name: 'A page of history',
    atMost: 2,
    request({ readable }, pick) {
      const path = `/api/rooms/${pick(readable).room_id}/messages`;
      return pick([
        [path, { limit: 100 }, 100],
        [path, { limit: 100, before_seq: 81 }, 80],
      ]);
    },
  },
  {
    name: 'Search for a rare word',
    atMost: 4,
    request({ readable }, pick) {
      const q = pick(RARE_WORDS);
      return ['/api/search', { q }, Math.min(PAGE, readable.filter((room) => room.rare_word === q).length)];
    },
  },
  {
    name: 'Search for an occasional word',
    atMost: 4,
    request: (_, pick) => ['/api/search', { q: pick(OCCASIONAL_WORDS) }, undefined],
  },
  {
    name: 'Search for a common word',
    atMost: 4,
    request: (_, pick) => ['/api/search', { q: pick(COMMON_WORDS) }, true],
  },
  {
    name: 'Search for a LOT',
    atMost: 4,
    request: ({ readable }, pick) => ['/api/search', { q: pick(readable).lot }, 2],
  },
  {
    name: 'Similar incidents',
    atMost: 4,
    request: ({ readable }, pick) => [
      `/api/rooms/${pick(readable.slice(readable.length / 2)).room_id}/similar`,
      {},
      undefined,
    ],
  },
  { name: 'Overview of every year', samples: 20, request: () => ['/api/overview', {}, undefined] },
];

const agent = new Agent({ keepAlive: true });

/** A plain client: the tests' own checks each answer against OpenAPI, which would hide the server's time. */
async function readerOf(server: TestServer, rooms: PlannedRoom[], userId: string): Promise<Reader> {
  const headers = { Authorization: `Bearer ${(await server.signIn(userId)).token}` };
  const readable = rooms.filter(({ readers }) => userId === ADMIN || readers.includes(userId));
  const own = new Set(readable);
  return {
    readable,
    listed: rooms.filter((room) => room.visibility === 'open' || own.has(room)),
    ask(path, query) {
      const all = userId === ADMIN && !path.endsWith('/messages');
      const url = `${server.url}${path}?${new URLSearchParams({ ...query, ...(all && { all: 'true' }) })}`;
      return new Promise((resolve, reject) => {
        get(url, { agent, headers }, (response) => resolve(text(response))).on('error', reject);
      });
    },
  };
}

async function fill(server: TestServer, rooms: PlannedRoom[]) {
  for (const user_id of Object.values(READERS)) await server.account('讀者', { user_id });
  await seedPlant(server, rooms);
  const backlog = async () => (await server.sql('SELECT FROM search_backlog LIMIT 1')).length > 0;
  const indexingMs = await msOf(async () => {
    while (await backlog()) await sleep(1000);
  });
  // As autovacuum would within a minute or so.
  await server.sql('VACUUM ANALYZE');

  const [{ indexed, whole, search }] = await server.sql(
    `SELECT (SELECT count(*)::int FROM search_entries WHERE kind = 'message') AS indexed,
       sum(pg_total_relation_size(relid))::float AS whole,
       sum(pg_total_relation_size(relid)) FILTER (WHERE relname ~ '^search_')::float AS search
     FROM pg_stat_user_tables`,
  );
  const messages = rooms.length * MESSAGES_PER_ROOM;
  expect(indexed).toBe(messages);
  print(`${messages.toLocaleString('en')} messages in ${rooms.length.toLocaleString('en')} rooms`);
  printFigure('  Indexed', (messages * 1000) / indexingMs, 'messages a second');
  printFigure('  Database for each million messages', whole / messages, 'MB');
  printFigure('  Of which the search index', search / messages, 'MB');
}

/** The plants take turns, so that both meet the same load on the machine. */
async function timesOf({ name, request, samples = SAMPLES }: Case, readers: Reader[]) {
  const plants = readers.map((reader) => ({ reader, seed: 1, times: [] as number[] }));
  for (let sample = -WARM_UP; sample < samples; sample++) {
    for (const plant of plants) {
      const pick = <Item>(items: Item[]) =>
        items[(plant.seed = (plant.seed * 48_271) % 0x7fffffff) % items.length]!;
      const [path, query, wanted] = request(plant.reader, pick);
      let body = '';
      const ms = await msOf(async () => (body = await plant.reader.ask(path, query)));
      if (sample >= 0) plant.times.push(ms);

      const { items, code, indexing = false } = JSON.parse(body);
      const count = typeof wanted === 'number' ? items?.length : wanted && items?.length > 0;
      expect({ name, query, code, indexing, count }).toEqual({ name, query, indexing: false, count: wanted });
    }
  }
  return plants.map(({ times }) => times);
}

it('prints how reading slows down with ten times the rooms and messages', async () => {
  const plants: { server: TestServer; rooms: PlannedRoom[] }[] = [];
  try {
    for (const rooms of [planRooms(SMALL), planRooms(SMALL * 10)]) {
      const server = await startServer({ RATE_LIMIT_PER_MINUTE: '0' });
      plants.push({ server, rooms });
      await fill(server, rooms);
    }
    for (const [who, userId] of Object.entries({
      'A member of half the rooms': READERS.half,
      'A member of one room in fifty': READERS.some,
      'A member of ten rooms': READERS.ten,
      'An administrator, in all rooms': ADMIN,
    })) {
      print(`${who}, p95`);
      const readers = await Promise.all(plants.map(({ server, rooms }) => readerOf(server, rooms, userId)));
      for (const one of CASES) {
        const [baseline, measured] = (await timesOf(one, readers)).map((times) => percentile(times, 95));
        const target = one.atMost === undefined ? undefined : { atMost: one.atMost };
        printRatio(`  ${one.name}`, { measured, baseline, unit: 'ms' }, target);
      }
    }
  } finally {
    agent.destroy();
    await Promise.all(plants.map(({ server }) => server.close()));
  }
}, 3_600_000);
