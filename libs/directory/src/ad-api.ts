import { randomUUID } from 'node:crypto';
import { type IncomingMessage, request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { readAnswer } from './ad-api-answer.js';
import { type Backend, type Candidate, type CheckResult, DirectoryFault, type Transport } from './backend.js';
import type { SignInName } from './sign-in-name.js';
import { connectionFault, trustOf } from './transport.js';

const LARGEST_ANSWER_BYTES = 1024 * 1024;

/** The company's own HTTP service in front of Active Directory. */
export class AdApi implements Backend {
  readonly description: string;
  private readonly url: URL;

  constructor(
    url: string,
    private readonly transport: Transport,
  ) {
    this.url = new URL(url);
    // The rest of the URL may hold a key.
    this.description = `the AD API at ${this.url.origin}`;
  }

  find(name: SignInName): Promise<Candidate> {
    return Promise.resolve({
      verify: async (password) => {
        const person = readAnswer(await this.post(name.text, password));
        return person && { ...person, accountName: name.form === 'address' ? null : name.user };
      },
    });
  }

  async check(): Promise<CheckResult> {
    // A name that nobody has, so that no account comes nearer to being locked.
    if (readAnswer(await this.post(`task-reporter-check-${randomUUID()}`, randomUUID()))) {
      throw new DirectoryFault('The AD API accepted a made-up account. Unset AD_API_URL until it is mended.');
    }
    const isClear = this.url.protocol === 'http:';
    return {
      proved: [
        isClear ? 'it answers' : 'it answers, with a trusted certificate',
        'it refuses a made-up account',
      ],
      warnings: isClear ? ['Passwords travel to it in clear text. Use https:// in AD_API_URL.'] : [],
    };
  }

  /** Not `fetch`, which takes no CA of its own. This follows no redirect, so a password goes to this URL alone. */
  private async post(username: string, password: string): Promise<{ status: number; body: string }> {
    const { timeoutMs } = this.transport;
    const signal = AbortSignal.timeout(timeoutMs);
    const send = this.url.protocol === 'https:' ? httpsRequest : httpRequest;
    const headers = { 'Content-Type': 'application/json', Accept: 'application/json' };
    try {
      const response = await new Promise<IncomingMessage>((resolve, reject) => {
        send(this.url, { method: 'POST', headers, signal, agent: false, ...trustOf(this.transport) }, resolve)
          .on('error', reject)
          .end(JSON.stringify({ username, password }));
      });
      return { status: response.statusCode ?? 0, body: await textOf(response) };
    } catch (error) {
      const cause = signal.aborted ? new Error(`No answer within ${timeoutMs} ms`) : error;
      throw connectionFault(cause, this.description, 'AD_API_URL');
    }
  }
}

async function textOf(response: AsyncIterable<Buffer>): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response) {
    size += chunk.length;
    if (size > LARGEST_ANSWER_BYTES) throw new Error('The answer is over 1 MB');
    chunks.push(chunk);
  }
  // Unlike `toString`, this drops the byte-order mark that .NET may send.
  return new TextDecoder().decode(Buffer.concat(chunks));
}
