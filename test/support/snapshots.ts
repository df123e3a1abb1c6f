import type { Snapshot, SnapshotMessage, SnapshotRoom } from '#libs/snapshot';

export type Line = [sender: string, content: string, extra?: Partial<SnapshotMessage>];

/** A room whose messages are a minute apart from 14:00 Taipei time, unless a line says otherwise. */
export function snapshotOf(
  lines: Line[],
  { room, ...rest }: { room?: Partial<SnapshotRoom> } & Partial<Omit<Snapshot, 'room'>> = {},
): Snapshot {
  const start = Date.parse('2025-12-01T06:00:00Z');
  const senders = [...new Set(lines.map(([sender]) => sender))];
  const idOf = (sender: string) => `user${senders.indexOf(sender) + 1}@example.com`;
  const messages = lines.map(([sender, content, extra], index): SnapshotMessage => ({
    seq: index + 1,
    sender_id: idOf(sender),
    sender_name: sender,
    message_type: 'text',
    content,
    event: null,
    file_id: null,
    reply_to_seq: null,
    pinned: false,
    created_at: new Date(start + index * 60_000).toISOString(),
    ...extra,
  }));
  return {
    time_zone: 'Asia/Taipei',
    taken_at: new Date(
      Date.parse(messages.at(-1)?.created_at ?? '2025-12-01T06:00:00Z') + 600_000,
    ).toISOString(),
    requested_by: senders[0] ?? '王主任',
    room: {
      room_id: '7b0e2f0c-5d53-4a53-9d0c-3f1f6f0a1b01',
      incident_no: 'INC-20251201-001',
      title: '三號線停機',
      incident_type: 'equipment_failure',
      severity: 'high',
      status: 'active',
      location: null,
      equipment: null,
      description: null,
      lots: [],
      resolution_notes: null,
      created_by: 'user1@example.com',
      created_by_name: senders[0] ?? '王主任',
      created_at: messages[0]?.created_at ?? new Date(start).toISOString(),
      resolved_at: null,
      ...room,
    },
    members: senders.map((sender, index) => ({
      user_id: idOf(sender),
      display_name: sender,
      job_title: null,
      role: index === 0 ? 'owner' : 'editor',
    })),
    messages,
    files: [],
    ...rest,
  };
}
