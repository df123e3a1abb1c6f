import type { Client } from './client.js';
import type { TestServer } from './server.js';

/** The status of a refusal, and its field or else its code. */
export const refusal = ({ status, body }) => [status, body.details?.[0]?.field ?? body.code];

/** Oldest first. */
export const auditTrail = async ({ admin }: TestServer, room, action: string) =>
  (await admin.all(`/api/audit?room_id=${room.room_id}&action=${action}`)).reverse();

export async function archive(owner: Client, room) {
  for (const status of ['resolved', 'archived']) await owner.ok('PATCH', room.path, { status });
}

/** What a report would be made from now. */
export async function snapshotOf(server: TestServer, member: Client, room) {
  await member.say(room, '三號線停機，已通知設備');
  const { report_id } = await member.report(room);
  const [row] = await server.sql('SELECT snapshot FROM generated_reports WHERE report_id = $1', [report_id]);
  return row.snapshot;
}
