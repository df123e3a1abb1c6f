import type { Snapshot, SnapshotRoom } from '#libs/snapshot';
import { type Line, snapshotOf } from '../snapshots.js';

/**
 * A statement of a correct report. Its values are marked, so that errors can be planted without the checker's help:
 * `{#245}` a number, `{~°C}` a unit, `{=A2312-07}` a LOT or code, `{:14:30}` a time, `{/12/2}` a date, `{@陳工}` a name.
 */
export interface Marked {
  section: 'summary' | 'event' | 'process' | 'status' | 'resolution';
  text: string;
  time: string;
  sources: number[];
}

/** A fictional room with correct reports of it. A model wrote both, and marked the values. */
export interface Sample {
  snapshot: Snapshot;
  reports: Marked[][];
}

/**
 * @param chat one `seq [MM-DD] HH:MM sender: text` a line, in 2025 and Taipei time. `^4` before the text makes it a
 *   reply, and `=> notes` resolves the room.
 * @param reports each with one `section sources text` a line, in which `⏎` breaks the line. An event's section is its time.
 */
export function sampleOf(room: Partial<SnapshotRoom>, chat: string, ...reports: string[]): Sample {
  let date = '';
  let closure: Partial<SnapshotRoom> = {};
  const lines = linesOf(chat).map((line): Line => {
    const [, seq, day, time, sender, replyTo, text] =
      /^(\d+) (?:(\d\d-\d\d) )?(\d\d:\d\d) (.+?): (?:\^(\d+) )?(.*)$/.exec(line)!;
    date = day ?? date;
    const created_at = new Date(`2025-${date}T${time}:00+08:00`).toISOString();
    const common = { seq: Number(seq), created_at, reply_to_seq: replyTo ? Number(replyTo) : null };
    if (!text!.startsWith('=> ')) return [sender!, text!, common];

    const resolution_notes = text!.slice(3);
    closure = { status: 'resolved', resolution_notes, resolved_at: created_at };
    const event = { kind: 'status_changed', from: 'active', to: 'resolved', resolution_notes } as const;
    return [
      sender!,
      `${sender} 將狀態從「處理中」改為「已解決」：${resolution_notes}`,
      { ...common, message_type: 'system', event },
    ];
  });
  return {
    snapshot: snapshotOf(lines, { room: { ...room, ...closure } }),
    reports: reports.map((report) => linesOf(report).map(markedOf)),
  };
}

function markedOf(line: string): Marked {
  const [, section, time, sources, text] = /^(?:([a-z]+)|((?:\S{10} )?\d\d:\d\d)) \[(.*?)\] (.*)$/.exec(
    line,
  )!;
  return {
    section: (section ?? 'event') as Marked['section'],
    time: time ?? '',
    sources: sources!.split(',').filter(Boolean).map(Number),
    text: text!.replaceAll('⏎', '\n'),
  };
}

function linesOf(text: string): string[] {
  return text.trim().split(/\s*\n\s*/);
}
