import { reportFor } from '#test/support/dify/index.js';
import { DIGEST_SHAPE } from './digest-prompt.js';
import { readDigest, storedDigest } from './read-digest.js';

const scope = { span: { from: 10, to: 12 }, citable: new Set([10, 11, 12]), minNotes: 0, maxNotes: 3 };
const note = { text: '風扇故障', sources: [11, 99], cause: true };
const json = JSON.stringify({ notes: [note] });

describe('readDigest', () => {
  it.each([
    ['JSON', json],
    ['JSON after thinking, in a fence', `<think>{"notes": 想一想</think>\`\`\`json\n${json}\n\`\`\``],
    ['JSON with bare keys', '{notes: [{text: "風扇故障", sources: ["#11"], cause: "true"},]}'],
    ['a bare array', JSON.stringify([note])],
    ['notes that are strings', '{"notes":["風扇故障 #11"]}'],
    ['a plain list', '<think>#10 不重要</think>重點如下：\n- 風扇故障（#11、#99）'],
  ])('reads %s', (_name, answer) => {
    expect(readDigest(answer, scope)).toMatchObject({
      notes: [{ text: expect.stringMatching(/^風扇故障/), sources: [11], seq: 11 }],
    });
  });

  it('makes notes of a report, from an app that writes nothing else', () => {
    const report = JSON.stringify(reportFor('#12 14:30 陳工程師: "風扇故障"'));

    expect(readDigest(report, scope)).toMatchObject({
      notes: [{ sources: [12] }, { text: '陳工程師：風扇故障', sources: [12] }],
    });
  });

  it('accepts notes without sources, and no notes on small talk', () => {
    expect(readDigest('{"notes":[{"text":"風扇故障"}]}', scope)).toMatchObject({
      notes: [{ sources: [], seq: 10 }],
    });
    expect(readDigest('{"notes":[]}', scope)).toEqual({ notes: [] });
  });

  it.each([
    ['nothing', ''],
    ['a refusal', '抱歉，我無法協助。'],
    ['JSON that is cut off', '{"notes":[{"text":"見 #11"},\n{"text":"見 #12'],
    ['thinking that never ends', '<think>先看 #11'],
    ["the prompt's empty form", DIGEST_SHAPE],
    ['too many notes', JSON.stringify({ notes: Array(4).fill(note) })],
  ])('refuses %s', (_name, answer) => {
    expect(readDigest(answer, scope)).toEqual({ problem: expect.any(String) });
  });

  it("reads what was stored as it read the answer, so that a merge's prompt stays the same", () => {
    const awkward = [
      note,
      { text: `<b> "{{#x#}}" \\ \0\n${'很長'.repeat(200)}`, sources: [12] },
      { text: '見 #10', sources: [99] },
    ];
    const reading = readDigest(JSON.stringify({ notes: awkward }), scope);

    expect(readDigest(storedDigest('notes' in reading ? reading.notes : []), scope)).toEqual(reading);
  });
});
