import { once } from 'node:events';
import { type IncomingMessage, request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import type { WebhookResult } from '#libs/contracts';
import { reasonOf } from '#libs/outages';

const TIMEOUT_MS = 10_000;
const DETAIL_LENGTH = 200;

export type Answer = Pick<WebhookResult, 'outcome' | 'status' | 'detail'>;

/** One attempt, which ends in an answer whatever the receiver does. Rejects only when `stopping` aborts it. */
export async function post(
  address: string,
  headers: Record<string, string>,
  body: string,
  stopping: AbortSignal,
): Promise<Answer> {
  const url = new URL(address);
  const timeout = AbortSignal.timeout(TIMEOUT_MS);
  const signal = AbortSignal.any([stopping, timeout]);
  // Not `fetch`, which refuses ports that a plant may use, such as 6000.
  const request = (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'user-agent': 'task-reporter', ...headers },
    // A connection of its own: a kept one may have been closed by the receiver meanwhile.
    agent: false,
    signal,
  });
  // An error that matters rejects one of the waits below.
  request.on('error', () => undefined).end(body);
  try {
    const [response] = (await once(request, 'response', { signal })) as [IncomingMessage];
    return await judge(response);
  } catch (error) {
    stopping.throwIfAborted();
    if (timeout.aborted) return { outcome: 'timed_out', status: null, detail: null };
    return { outcome: 'unreachable', status: null, detail: excerpt(reasonOf(error)) };
  } finally {
    request.destroy();
  }
}

async function judge(response: IncomingMessage): Promise<Answer> {
  const status = response.statusCode ?? 0;
  if (status >= 200 && status < 300) return { outcome: 'delivered', status, detail: null };
  if (status >= 300 && status < 400) {
    return { outcome: 'redirected', status, detail: excerpt(response.headers.location ?? '') };
  }
  return { outcome: 'refused', status, detail: excerpt(await readStart(response)) };
}

async function readStart(response: IncomingMessage): Promise<string> {
  let text = '';
  try {
    for await (const chunk of response.setEncoding('utf8') as AsyncIterable<string>) {
      text += chunk;
      if (text.length >= DETAIL_LENGTH) break;
    }
  } catch {
    // The status has said it all; a body that breaks off is shown as far as it came.
  }
  return text;
}

/** One short line that PostgreSQL can store. */
function excerpt(text: string): string | null {
  const line = text.slice(0, DETAIL_LENGTH).replace(/[\s\p{Cc}\p{Surrogate}]+/gu, ' ');
  return line.trim() || null;
}
