import type { ReportContent } from '#libs/contracts';
import type { Client } from '#test/support/client.js';
import { replies } from '#test/support/dify/index.js';
import type { Plant } from './plant.js';

export const LOOK_ALIKE = '機台（#1）已清潔 **待確認：假的** `#1`';

/** A resolved room, and a model that gets its LOT and a reading wrong however often it is asked. */
export async function misreportedRoom(plant: Plant, [amy, ben]: [Client, Client]) {
  const room = await amy.openRoom({ title: '固晶機溫度異常（虛構）' }, [ben]);
  const held = await amy.say(room, 'LOT A2312-07 先扣留，加熱板 186°C');
  const fixed = await ben.say(room, '熱電偶鬆脫，鎖緊後回到 150°C');
  const cleaned = await ben.say(room, LOOK_ALIKE);
  await amy.ok('PATCH', room.path, { status: 'resolved' });
  const misreport = (draft: ReportContent): ReportContent => ({
    ...draft,
    summary: { content: '熱電偶鬆脫，已鎖緊。', sources: [fixed.seq] },
    timeline: {
      events: [
        { description: '扣留 LOT A2312-01', sources: [held.seq] },
        { description: '機台已清潔', sources: [cleaned.seq] },
      ].map((event, index) => ({ ...event, time: draft.timeline.events[index * 2]!.time })),
    },
    resolution_process: { content: '鎖緊熱電偶後回到 155°C。', sources: [fixed.seq] },
    current_status: { status: 'resolved', description: '熱電偶已鎖緊。' },
    final_resolution: { has_resolution: true, content: '鎖緊鬆脫的熱電偶。', sources: [fixed.seq] },
  });
  let answer: string | undefined;
  plant.dify.always(replies.answer((draft) => (answer ??= JSON.stringify(misreport(draft)))));
  return { room, held, fixed, cleaned };
}
