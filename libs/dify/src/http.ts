import { type IncomingMessage, request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { z } from 'zod';
import { MAX_BODY_LENGTH } from './chat.js';
import { classifyError } from './classify-error.js';
import { DifyError } from './dify-error.js';

interface Call {
  apiKey: string;
  /** Makes the call a POST. */
  body?: object;
  signal: AbortSignal;
}

const errorBodySchema = z.object({ code: z.string(), message: z.string() });

/**
 * Resolves with a successful reply, decoded as text. This avoids `fetch`, which gives up after 300 s of
 * silence whatever its signal allows.
 */
export async function send(url: URL, { apiKey, body, signal }: Call): Promise<IncomingMessage> {
  const request = url.protocol === 'https:' ? httpsRequest : httpRequest;
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    const headers = {
      authorization: `Bearer ${apiKey}`,
      ...(body && { 'content-type': 'application/json' }),
    };
    request(url, { method: body ? 'POST' : 'GET', headers, signal }, resolve)
      .on('error', reject)
      .end(body && JSON.stringify(body));
  });
  response.setEncoding('utf8');

  const status = response.statusCode ?? 0;
  if (status < 300) return response;
  if (status < 400) {
    response.destroy();
    throw new DifyError(
      'refused',
      `Dify answered ${status}, and redirects are not followed: check its address`,
    );
  }
  const text = await readText(response);
  const { code, message } = errorBodySchema.safeParse(parseJson(text)).data ?? { code: '', message: text };
  throw classifyError({ status, code, message });
}

export async function readBody<Body>(response: IncomingMessage, schema: z.ZodType<Body>): Promise<Body> {
  const text = await readText(response);
  const body = schema.safeParse(parseJson(text));
  if (!body.success) throw new DifyError('refused', `The reply is not one of Dify's API: ${text}`);
  return body.data;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

async function readText(chunks: AsyncIterable<string>): Promise<string> {
  let text = '';
  for await (const chunk of chunks) {
    text += chunk;
    if (text.length > MAX_BODY_LENGTH) throw new DifyError('refused', "Dify's reply is too large");
  }
  return text;
}
