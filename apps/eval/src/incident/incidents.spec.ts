import { fileURLToPath } from 'node:url';
import { meets } from '../score/matching.js';
import { loadIncidents } from './load-incidents.js';
import { parseIncident } from './parse-incident.js';

const FOLDER = fileURLToPath(new URL('../../incidents', import.meta.url));
const bundled = await loadIncidents(FOLDER);

it('names the choices when asked for an unknown incident', async () => {
  await expect(loadIncidents(FOLDER, ['pcb'])).rejects.toThrow(/no incident "pcb".*pcb-plating/);
});

it('names a folder that cannot be read', async () => {
  await expect(loadIncidents('nowhere')).rejects.toThrow('Cannot read the folder nowhere');
});

describe.each(bundled)('the labels of $name', ({ facts, snapshot }) => {
  it('are met by the messages that they name, and not by the title', () => {
    for (const { terms, sources } of facts) {
      const holders = snapshot.messages.filter(({ content }) => meets(content, terms)).map(({ seq }) => seq);
      expect(holders).toEqual(expect.arrayContaining(sources));
      expect(meets(snapshot.room.title, terms)).toBe(false);
    }
  });

  it('are too specific for more than three messages to meet', () => {
    const loose = facts.filter(
      ({ terms }) => snapshot.messages.filter(({ content }) => meets(content, terms)).length > 3,
    );
    expect(loose).toEqual([]);
  });
});

describe("an incident's file", () => {
  const FILE = `title: 三號線停機
status: active
people: 林線長 (線長), 陳技師
[chat]
2026-03-10
1 23:58 林線長 [pin]: 溫度: 268 度
2026-03-11
2 0:05 陳技師 [photo a.jpg]: 熱電偶斷了
[facts]
cause @2 熱電偶斷線 = 熱電偶 & 斷|開路`;

  it('gives the room as the product would collect it', () => {
    const { snapshot, facts } = parseIncident('oven.txt', FILE);
    expect(snapshot.messages).toMatchObject([
      { seq: 1, content: '溫度: 268 度', pinned: true, created_at: '2026-03-10T15:58:00.000Z' },
      { seq: 2, sender_name: '陳技師', message_type: 'image', created_at: '2026-03-10T16:05:00.000Z' },
    ]);
    expect(snapshot.files).toMatchObject([{ seq: 2, filename: 'a.jpg', context_before: '溫度: 268 度' }]);
    expect(snapshot.members.map(({ job_title }) => job_title)).toEqual(['線長', null]);
    expect(facts).toMatchObject([{ sources: [2], terms: [['熱電偶'], ['斷', '開路']] }]);
  });

  it('reads the same from Notepad and a Chinese keyboard', () => {
    const typed = `\uFEFF${FILE}`.replaceAll('\n', ' \r\n').replaceAll(']: ', ']：').replace(', ', '、');
    const [clean, saved] = [FILE, typed].map((text) => parseIncident('oven.txt', text));
    expect(saved!.snapshot.messages).toEqual(clean!.snapshot.messages);
    expect(saved!.facts).toEqual(clean!.facts);
  });

  it.each([
    ['active', 'open', 'at status'],
    ['[facts]', '[fact]', ':9: expected [chat]'],
    ['2026-03-11\n', '', ':7: this is earlier'],
    ['2026-03-10', '2026-02-30', ':6: there is no such time'],
    ['0:05 陳技師', '0:05 王技師', ':8: 王技師 is not among the people'],
    ['2 0:05', '1 0:05', ':8: message numbers must rise'],
    ['cause @2', 'reason @2', ':10: the kind must be'],
    ['@2', '@1', ':10: no sentence of message 1'],
    ['三號線停機', '熱電偶斷線', ":10: the room's own facts"],
    ['|開路', '|', ':10: an empty term'],
  ])('is refused with %j changed to %j', (right, wrong, complaint) => {
    expect(() => parseIncident('oven.txt', FILE.replace(right, wrong))).toThrow(complaint);
  });
});
