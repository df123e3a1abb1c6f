import type { Config } from '#libs/config';
import type { RoomEvent } from '#libs/contracts';
import { Writers } from '#libs/report-work';
import { type Line, snapshotOf } from '#test/support/snapshots.js';
import { writeOptions } from '#test/support/write-options.js';
import { SAMPLE_INCIDENT } from './incident.js';

const { people, room, steps } = SAMPLE_INCIDENT;
const lines: Line[] = [];
const seqByKey = new Map<string | undefined, number>();
let notes: string | null = null;

for (const step of steps) {
  const sender = people.find(({ user_id }) => user_id === step.by)!.display_name;
  const record = (event: RoomEvent) => lines.push([sender, event.kind, { message_type: 'system', event }]);
  if ('say' in step) {
    lines.push([sender, step.say, { pinned: !!step.pin, reply_to_seq: seqByKey.get(step.replyTo) ?? null }]);
    if (step.key) seqByKey.set(step.key, lines.length);
  } else if ('upload' in step) {
    lines.push([sender, step.caption, { pinned: !!step.pin, message_type: 'image', file_id: step.upload }]);
  } else {
    const { severity, lots, status, resolution_notes = null } = step.change;
    if (severity) record({ kind: 'severity_changed', from: 'medium', to: severity });
    if (lots) record({ kind: 'lots_added', lots: lots.filter((lot) => !room.lots?.includes(lot)) });
    if (status) record({ kind: 'status_changed', from: 'active', to: status, resolution_notes });
    notes = resolution_notes;
  }
}

/** Its messages are numbered as users see them. */
const SAMPLE = snapshotOf(lines, {
  room: { title: room.title, status: 'resolved', resolution_notes: notes },
});

describe.each(['zh-TW', 'en'] as const)("the sample incident's report in %s", (language) => {
  it('tells the trend, the cause, the fix and the fate of both LOTs, and doubts nothing', async () => {
    const { content } = await new Writers({} as Config)
      .get('extractive')
      .write(SAMPLE, writeOptions({ language }));
    const { summary, timeline, resolution_process, final_resolution } = content;

    expect(timeline.events.filter(({ description }) => /#\d/.test(description))).toEqual([]);
    expect(summary.content).toContain('引線固定夾鬆脫');
    expect(resolution_process.content).toMatch(/跌破規格下限[^]*扣留[^]*固定夾鬆脫[^]*都已更換[^]*恢復生產/);
    expect(final_resolution.content).toMatch(/QN48-A217 前段 2,880 顆[^]*QN48-A218 已打線的 1,280 顆/);
  });
});
