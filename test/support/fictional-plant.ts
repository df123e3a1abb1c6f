import type { Client } from './client.js';
import type { TestServer } from './server.js';

/** Said only where Lin may not read. */
export const SECRET = /祕密配方|ZX-9931|客戶甲/;

/** Fictional incidents around Lin: two of his own, one that is private to Wang, and an open one that he has not joined. */
export async function furnishPlant(server: TestServer) {
  const [lin, chen, wang] = [
    await server.user('林志明'),
    await server.user('陳怡君'),
    await server.user('王經理'),
  ];
  const resolve = (by: Client, room, resolution_notes: string) =>
    by.ok('PATCH', room.path, { status: 'resolved', resolution_notes });

  const past = await lin.openRoom(
    { title: '迴焊爐溫度過高', equipment: 'RF-02', lots: ['A2312-07'], incident_type: 'equipment_failure' },
    [chen],
  );
  await lin.say(past, '迴焊爐溫度升到 268°C，跳 E-4021，已停機');
  await chen.say(past, '原因是熱電偶鬆脫，已更換熱電偶');
  await resolve(lin, past, '更換熱電偶後恢復生產');

  const live = await lin.openRoom({ title: '打線機斷線', equipment: 'WB-07', severity: 'high' }, [chen]);
  await lin.say(live, '金線在第一銲點斷裂，警報 W-77');
  for (let index = 1; index <= 20; index++) await chen.say(live, `巡檢第 ${index} 台`);
  await chen.say(live, '瓷嘴換好了，試打中');

  const hidden = await wang.openRoom({
    title: '迴焊爐溫度過高 客戶甲',
    equipment: 'RF-02',
    lots: ['ZX-9931'],
  });
  await wang.say(hidden, '迴焊爐溫度要用祕密配方');
  const hiddenReport = await wang.report(hidden, { writer: 'extractive' });

  const open = await wang.openRoom({ title: '迴焊爐冷卻風扇異音', visibility: 'open' });
  await wang.say(open, '風扇異音和祕密配方有關，已停機');
  const openReport = await wang.report(open, { writer: 'extractive' });
  return { lin, chen, wang, past, live, hidden, hiddenReport, open, openReport };
}

export type Plant = Awaited<ReturnType<typeof furnishPlant>>;
