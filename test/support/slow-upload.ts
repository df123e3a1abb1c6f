import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import type { Client } from './client.js';

/** An upload of which only the beginning has been sent. */
export function beginUpload(server: { url: string }, person: Client, room: { path: string }, bytes: number) {
  const sending = request(`${server.url}${room.path}/files`, {
    method: 'POST',
    headers: { 'Content-Type': 'multipart/form-data; boundary=b', Authorization: `Bearer ${person.token}` },
  });
  const answered = once(sending, 'response').then(async ([response]) => ({
    status: response.statusCode,
    body: (await json(response)) as any,
  }));
  // A test that kills the server never asks for the answer.
  answered.catch(() => undefined);
  sending.on('error', () => undefined);
  sending.write(`--b\r\nContent-Disposition: form-data; name="file"; filename="a.log"\r\n\r\n`);
  sending.write('x'.repeat(bytes));
  return {
    finish() {
      sending.end('\r\n--b--\r\n');
      return answered;
    },
  };
}
