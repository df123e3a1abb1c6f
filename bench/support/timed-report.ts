import type { Client } from '#test/support/client.js';
import type { TestServer } from '#test/support/server.js';

/**
 * From the request until the last byte of the Word file has arrived. Like the web app, it hears of the end on its
 * socket: polling would round the time up, and take the processor from the report.
 */
export async function timedReport(
  { url, admin }: TestServer,
  room: Awaited<ReturnType<Client['openRoom']>>,
  request: object,
) {
  const { io } = await admin.connect(room);
  const ended = new Promise((resolve) =>
    io.once('report_generated', resolve).once('report_generation_failed', resolve),
  );

  const started = performance.now();
  const { report_id } = await admin.ok('POST', `${room.path}/reports/generate`, request);
  await ended;
  const path = `${room.path}/reports/${report_id}`;
  // Not through the tests' client, which would also decode the file as text.
  const download = await fetch(`${url}${path}/download`, {
    headers: { Authorization: `Bearer ${admin.token}` },
  });
  const docx = Buffer.from(await download.arrayBuffer());
  const ms = performance.now() - started;

  io.close();
  expect(download.status).toBe(200);
  return { ms, docx, report: await admin.ok('GET', path) };
}
