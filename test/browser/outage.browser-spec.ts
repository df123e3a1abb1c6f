import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { freezePostgres, signalAll } from '#test/support/services.js';
import { expectSoon, expectVisible } from './support/expectations.js';
import { textFile } from './support/files.js';
import { describeInBrowser } from './support/plant.js';

describeInBrowser('an outage', (plant) => {
  it('of the database keeps the message and the session, and a page opened meanwhile comes up by itself', async () => {
    const amy = await plant.server.user('艾美');
    const room = await amy.openRoom();
    const [writer, latecomer] = [await plant.inRoom(amy, room), await plant.visitor(amy)];
    for (const visitor of [writer, latecomer]) visitor.tolerate(/503/);

    const pids = await freezePostgres(plant.server.dataDir, plant.server.databaseUrl);
    try {
      const refused = writer.page.waitForResponse((response) => response.status() === 503);
      await writer.type('壓力 5 bar');
      await latecomer.page.goto(`/rooms/${room.room_id}`);
      await Promise.all([refused, expectVisible(latecomer.page.getByText('系統暫時無法使用'))]);
    } finally {
      signalAll(pids, 'SIGCONT');
    }
    for (const visitor of [writer, latecomer]) await expectVisible(visitor.message('壓力 5 bar'));
    expect(await amy.all(`${room.path}/messages`)).toHaveLength(1);
  });

  it('of the store holds a file back, and sends it afterwards', async () => {
    const amy = await plant.server.user('艾美');
    const room = await amy.openRoom();
    const visitor = await plant.inRoom(amy, room);
    visitor.tolerate(/503/);

    const folder = join(plant.server.dataDir, 'files');
    renameSync(folder, `${folder}.away`);
    try {
      const refused = visitor.page.waitForResponse((response) => response.status() === 503);
      await visitor.pick(textFile('alarm.log'));
      await visitor.dialog.getByRole('button', { name: /^傳送/ }).click();
      await refused;
    } finally {
      renameSync(`${folder}.away`, folder);
    }
    await expectSoon(async () => (await amy.all(`${room.path}/files`)).length, 1);
  });

  it('that swallowed an event is made up for without a new connection', async () => {
    const amy = await plant.server.user('艾美');
    const room = await amy.openRoom();
    await amy.say(room, '壓力 5 bar');
    const visitor = await plant.inRoom(amy, room);
    await plant.server.sql(
      `WITH room AS (UPDATE rooms SET revision = revision + 1 WHERE room_id = $1 RETURNING revision)
       UPDATE messages SET content = '壓力 3 bar', revision = room.revision FROM room WHERE room_id = $1`,
      [room.room_id],
    );
    await expectVisible(visitor.message('壓力 3 bar'));
  });
});
