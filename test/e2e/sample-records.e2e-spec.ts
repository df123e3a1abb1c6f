import { join } from 'node:path';
import { run } from '#test/support/command.js';
import { createDatabase, query } from '#test/support/databases.js';
import { readDocx } from '#test/support/docx.js';
import { startServer, type TestServer } from '#test/support/server.js';

let server: TestServer;

beforeAll(async () => {
  server = await startServer();
});
afterAll(() => server.close());

describe('the sample incident', () => {
  let sample;
  beforeAll(async () => {
    sample = { path: `/api/rooms/${(await server.admin.ok('POST', '/api/sample-incident')).room_id}` };
  });

  it('has actions and dispositions that say what its chat says, as of when it says so', async () => {
    const { admin } = server;
    const { items: messages } = await admin.ok('GET', `${sample.path}/messages?limit=500`);
    const figuresIn = (text: string) => text.match(/\d+/g) ?? [];
    const actions = await admin.all(`${sample.path}/actions`);
    expect(new Set(actions.map(({ kind }) => kind)).size).toBe(3);
    for (const { description, source } of actions) {
      const known = figuresIn(`WB-07 ${messages[source.seq - 1].content}`);
      expect(known).toEqual(expect.arrayContaining(figuresIn(description)));
    }

    const dispositions = await admin.all(`${sample.path}/dispositions`);
    expect(dispositions.map(({ portions }) => portions.length)).toEqual([2, 2]);
    for (const { lot, portions } of dispositions) {
      for (const { quantity, decided_by, decided_at } of portions) {
        const said = messages.find(({ created_at }) => created_at === decided_at);
        expect(said).toMatchObject({ sender_id: decided_by, content: expect.stringContaining(lot) });
        expect(said.content).toContain(quantity?.toLocaleString('en') ?? '未打線');
      }
    }
  });

  it('shows them in its report', async () => {
    const { path } = await server.admin.report(sample);
    const { text } = await readDocx((await server.admin.get(`${path}/download`)).bytes);
    expect(text).toContain('檢查其他 11 台同型機的加熱棒引線和固定夾');
    expect(text).toContain('最後兩個料盒推球不合格');
  });

  it('keeps them through a backup and a restore', async () => {
    const backup = await run(['backup', 'a.tar'], server.folder, { DATA_DIR: server.dataDir });
    const target = {
      DATABASE_URL: await createDatabase(server.databaseUrl),
      DATA_DIR: join(server.folder, 'new'),
    };
    expect([backup, await run(['restore', 'a.tar'], server.folder, target)]).toMatchObject([
      { code: 0 },
      { code: 0 },
    ]);
    for (const table of ['actions', 'dispositions']) {
      const rows = `SELECT * FROM ${table} ORDER BY 1, 2`;
      expect(await query(target.DATABASE_URL, rows)).toEqual(await server.sql(rows));
    }
  });
});
