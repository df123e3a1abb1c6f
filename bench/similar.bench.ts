import { CLOSE_MATCH } from '#libs/contracts';
import { INCIDENTS } from '#test/support/incidents/index.js';
import { startServer } from '#test/support/server.js';
import { print } from './support/figures.js';

// Model-labelled: the titles that a fictional incident might get the next time, and those that it has had.
const RECURRENCES: Record<string, string[]> = {
  'SMT 打錯料，電阻錯件': ['S3 線 R217 錯件'],
  晶圓切割後背面崩裂: ['DS-04 背崩'],
  堆高機撞到貨架: ['成品倉堆高機撞料架'],
  門板封邊條脫膠: ['门板封边开胶'],
  押出線火花測試一直警報: ['3 號押出機火花異常'],
  '台電壓降，爐管停機': ['壓降造成爐管中斷'],
  錠片重量不足: ['二號打錠機片重偏低'],
  乾燥機露點過高: ['DR-2 露點異常'],
  客訴端子電鍍起泡: ['端子镀层起泡客诉'],
  烤漆表面有縮孔: ['二号喷房缩孔', '保险杠面漆缩孔'],
  螺絲熱處理後硬度偏低: ['M8 螺絲硬度不足'],
  噴印的有效日期不對: ['B 線有效日期噴錯', 'date code 錯誤'],
  迴焊後電容立碑: ['A 線立碑'],
  打線第二銲點不黏: ['WB-03 一直跳異常'],
  廢水鎳濃度超過標準: ['放流水鎳超標'],
  'MES 當機不能過站': ['MES 無法過站'],
  金屬檢測機一直剔除: ['水餃線金檢連續剔除'],
  空壓壓力下降: ['CDA 壓力不足'],
  焊接後發現氣孔: ['車架焊道氣孔', 'B站焊道氣孔'],
  'Bread coming out burnt from the oven': ['Tunnel oven burning loaves'],
  'Caps not tight on the bottling line': ['Line 4 loose caps'],
  'Robot keeps stopping': ['Cell 6 robot stops'],
  'Short shots on press 3': ['Press 7 short shots'],
  'Freezer temperature too high': ['Freezer B warm', 'Cold room 2 excursion', 'CR2 temperature'],
};

const NEW_INCIDENTS = [
  '電梯困人',
  '屋頂漏水滴到走道',
  '門禁讀卡機故障',
  '天車鋼索斷股',
  '雷射雕刻功率不足',
  '三號線停機',
  '機台異常',
  '消防灑水頭誤動作',
  'AGV 電池無法充電',
  'Dock door stuck open',
  'Line 2 stopped',
  'Crane hook cracked',
];

it('prints how often a title alone brings up the right one of the fictional incidents', async () => {
  const server = await startServer({ RATE_LIMIT_PER_MINUTE: '0' });
  try {
    const { admin } = server;
    for (const { room, messages } of Object.values(INCIDENTS).map(({ snapshot }) => snapshot)) {
      const { room_id } = await admin.openRoom({ title: room.title });
      await server.sql(
        `WITH room AS (UPDATE rooms SET last_seq = cardinality($3::text[]), revision = cardinality($3), resolution_notes = $4 WHERE room_id = $1)
         INSERT INTO messages (message_id, room_id, seq, revision, sender_id, message_type, content, mentions, pinned, created_at)
         SELECT gen_random_uuid(), $1, seq, seq, $2, 'text', content, '{}', false, now()
         FROM unnest($3::text[]) WITH ORDINALITY AS said (content, seq)`,
        [
          room_id,
          admin.userId,
          messages.filter(({ event }) => !event).map(({ content }) => content),
          room.resolution_notes,
        ],
      );
    }
    const asked = await admin.openRoom();
    async function matchesOf(title: string): Promise<{ title: string; score: number }[]> {
      await admin.ok('PATCH', asked.path, { title });
      const { items, indexing } = await admin.ok('GET', `${asked.path}/similar`);
      return indexing ? matchesOf(title) : items;
    }

    const tally = { first: 0, listed: 0, close: 0, wronglyClose: 0, newListed: 0, newClose: 0 };
    for (const [title, right] of [
      ...Object.entries(RECURRENCES),
      ...NEW_INCIDENTS.map((title) => [title, []]),
    ] as [string, string[]][]) {
      const matches = await matchesOf(title);
      const [best] = matches;
      const [isRight, isClose] = [right.includes(best?.title ?? ''), (best?.score ?? 0) >= CLOSE_MATCH];
      if (right.length > 0) {
        tally.first += Number(isRight);
        tally.listed += Number(matches.some((match) => right.includes(match.title)));
        tally[isRight ? 'close' : 'wronglyClose'] += Number(isClose);
      } else {
        tally.newListed += Number(best !== undefined);
        tally.newClose += Number(isClose);
      }
      print(`${title}: ${matches.map((match) => `${match.title} ${match.score}`).join(', ')}`);
    }
    expect(tally.listed).toBeGreaterThan(0);
    print(
      `Among ${Object.keys(INCIDENTS).length} rooms, of ${Object.keys(RECURRENCES).length} recurrences: ` +
        `${tally.first} right first, ${tally.listed} listed, ${tally.close} rightly and ${tally.wronglyClose} wrongly led by a close match.`,
    );
    print(
      `Of ${NEW_INCIDENTS.length} new incidents: ${tally.newListed} list a room, ${tally.newClose} a close match.`,
    );
  } finally {
    await server.close();
  }
});
