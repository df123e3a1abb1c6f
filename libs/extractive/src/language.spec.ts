import type { Snapshot } from '#libs/snapshot';
import { ExtractiveWriter } from '#libs/writing';
import { roomOf } from '#test/support/incidents/incident.js';
import { INCIDENTS } from '#test/support/incidents/index.js';

const inEnglish = async (snapshot: Snapshot) =>
  (await new ExtractiveWriter().write(snapshot, { language: 'en' })).content;

const CHINESE = /[\p{sc=Han}，。、：「」【】（）]/u;

describe('a report in English', () => {
  it('words everything of its own in English, and leaves quotes as they were typed', async () => {
    const report = await inEnglish(
      roomOf(
        `Mei: 三號線輸送帶異音，已停機
         Tom: 📷 原因是 3 號軸承磨損
         Tom: 打錯 是4號
         Tom: bearing replaced
         Mei: => resolved`,
        { title: 'Conveyor noise' },
      ),
    );

    expect(report.summary.content).toBe(
      'Conveyor noise. Reported: “三號線輸送帶異音，已停機”. Cause: “原因是 3 號軸承磨損”, later corrected: “打錯 是4號”. Action: “bearing replaced”. The incident is closed.',
    );
    expect(report.resolution_process.content.split('\n')).toEqual([
      '[Report] Mei: “三號線輸送帶異音，已停機” (#1)',
      '[Cause] Tom (caption): “原因是 3 號軸承磨損”, later corrected: Tom: “打錯 是4號” (#2, #3)',
      '[Action] Tom: “bearing replaced” (#4)',
    ]);
    expect(report.timeline.events.at(-1)?.description).toBe('Mei changed the status from Active to Resolved');
    expect(report.participants.members).toEqual([
      { name: 'Mei', role: 'Opened the incident' },
      { name: 'Tom', role: 'Cause analysis, Corrective action' },
    ]);
    expect(report.current_status.description).toBe(
      'The incident is resolved, closed by Mei at 14:04, with no resolution notes. (#5)',
    );
  });

  it.each(Object.entries(INCIDENTS).filter(([, { snapshot }]) => !CHINESE.test(JSON.stringify(snapshot))))(
    'of an English room has no Chinese word or mark: %s',
    async (_, { snapshot }) => {
      expect(JSON.stringify(await inEnglish(snapshot))).not.toMatch(CHINESE);
    },
  );
});
