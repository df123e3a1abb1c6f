import type { IncomingMessage } from 'node:http';
import { z } from 'zod';
import { AnswerStream } from './answer-stream.js';
import { appInfoSchema, appInputsSchema, chatApp, type DifyApp, workflowApp } from './app.js';
import { type ChatAnswer, type ChatRequest, MAX_ANSWER_LENGTH } from './chat.js';
import { DifyError } from './dify-error.js';
import { endpointFor } from './endpoints.js';
import { readBody, send } from './http.js';

interface CallOptions {
  timeoutMs: number;
  /** The call then rejects with the signal's reason. */
  signal?: AbortSignal;
}

const STOP_TIMEOUT_MS = 2000;
/** A provider's error can be a whole HTML page. */
const MAX_ERROR_LENGTH = 600;
/** A shorter key is a placeholder, and masking it would garble ordinary words and numbers. */
const MIN_SECRET_LENGTH = 8;

/** One Dify app. A call is made once and fails with a `DifyError`: retrying is the caller's decision. */
export class DifyClient {
  // Private at run time too, so that logging a client cannot print it.
  readonly #apiKey: string;

  constructor(
    private readonly baseUrl: string,
    apiKey: string,
  ) {
    this.#apiKey = apiKey;
  }

  /** Asks one question, in a new conversation or run. */
  async ask(app: DifyApp, request: ChatRequest, options: CallOptions): Promise<ChatAnswer> {
    const { path, body, replySchema, stopPath } = endpointFor(app, request);
    const stream = new AnswerStream(app.kind);
    // Only a stream names its task while it runs.
    const stop = async (): Promise<void> => {
      if (stream.taskId !== null) await this.stop(stopPath(stream.taskId), request.user);
    };
    let answer: ChatAnswer;
    try {
      // A chatflow may stream although asked to block, so the reply's own type decides.
      answer = await this.call(path, body, options, (response) =>
        response.headers['content-type']?.includes('text/event-stream')
          ? stream.read(response)
          : readBody(response, replySchema),
      );
    } catch (error) {
      await stop();
      throw error;
    }

    const tooLong = answer.text.length > MAX_ANSWER_LENGTH;
    if (tooLong) await stop();
    const text = this.withoutKey(answer.text).slice(0, MAX_ANSWER_LENGTH);
    return { ...answer, text, cutOff: answer.cutOff || tooLong };
  }

  /** An app whose `/info` fails or names no mode is taken for a chat app: asking it will tell the rest. */
  async describeApp(options: CallOptions): Promise<DifyApp> {
    const { mode } = await this.get('/info', appInfoSchema, options).catch((error: unknown) => {
      if (error instanceof DifyError) return { mode: '' };
      throw error;
    });
    return this.appOfMode(mode, options);
  }

  async describeWorkflow(options: CallOptions): Promise<DifyApp> {
    return workflowApp(await this.get('/parameters', appInputsSchema, options));
  }

  /** Checks the address, the key and the kind of app. It calls no model, so it says nothing of the model. */
  async checkApp(options: CallOptions): Promise<void> {
    const { mode } = await this.get('/info', appInfoSchema, options).catch(async (error: unknown) => {
      if (!(error instanceof DifyError && error.fault === 'refused')) throw error;
      // A release from before `/info` still has this route, and a wrong address has neither.
      await this.get('/parameters', appInputsSchema, options);
      return { mode: '' };
    });
    await this.appOfMode(mode, options);
  }

  private async appOfMode(mode: string, options: CallOptions): Promise<DifyApp> {
    return mode === 'workflow' ? this.describeWorkflow(options) : chatApp(mode);
  }

  private get<Body>(path: string, schema: z.ZodType<Body>, options: CallOptions): Promise<Body> {
    return this.call(path, undefined, options, (response) => readBody(response, schema));
  }

  /** Hanging up leaves the model running, and billing. */
  private async stop(path: string, user: string): Promise<void> {
    await this.call(path, { user }, { timeoutMs: STOP_TIMEOUT_MS }, (response) =>
      readBody(response, z.unknown()),
    ).catch(() => {
      // The caller needs to hear why the run was abandoned, not that stopping it failed as well.
    });
  }

  private async call<Result>(
    path: string,
    body: object | undefined,
    { timeoutMs, signal }: CallOptions,
    read: (response: IncomingMessage) => Promise<Result>,
  ): Promise<Result> {
    signal?.throwIfAborted();
    // On Node 20, `AbortSignal.any` can lose a timeout signal to the garbage collector.
    const cancellation = new AbortController();
    const cancel = (): void => cancellation.abort();
    const timer = setTimeout(cancel, timeoutMs);
    signal?.addEventListener('abort', cancel);
    try {
      const url = new URL(this.baseUrl + path);
      return await read(await send(url, { apiKey: this.#apiKey, body, signal: cancellation.signal }));
    } catch (error) {
      signal?.throwIfAborted();
      if (cancellation.signal.aborted)
        throw new DifyError('timeout', `No answer from Dify in ${timeoutMs} ms`);
      const { fault, message } = error instanceof DifyError ? error : connectionError(error);
      throw new DifyError(fault, this.withoutKey(message).slice(0, MAX_ERROR_LENGTH));
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
    }
  }

  /** A proxy's error page may quote the request's headers. */
  private withoutKey(text: string): string {
    return this.#apiKey.length < MIN_SECRET_LENGTH ? text : text.replaceAll(this.#apiKey, '[API key]');
  }
}

function connectionError(error: unknown): DifyError {
  // When every address of a host refuses, Node gives a code and no message.
  const { code = 'no code', message } = error as NodeJS.ErrnoException;
  return new DifyError('transient', `The connection to Dify failed (${code}): ${message}`);
}
