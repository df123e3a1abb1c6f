import type { IncomingMessage } from 'node:http';
import { z } from 'zod';
import { AnswerStream } from './answer-stream.js';
import { type ChatAnswer, type ChatRequest, idSchema, MAX_ANSWER_LENGTH, metadataSchema } from './chat.js';
import { DifyError } from './dify-error.js';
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
const MODES_WITHOUT_CHAT = ['workflow', 'completion'];

const blockingReplySchema = z.object({
  answer: z.string(),
  message_id: idSchema,
  conversation_id: idSchema,
  metadata: metadataSchema,
});

const appInfoSchema = z.object({ name: z.string(), mode: z.string().default('') });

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

  /** Asks one question in a new conversation. */
  async chat({ query, user, responseMode }: ChatRequest, options: CallOptions): Promise<ChatAnswer> {
    const body = {
      inputs: {},
      query,
      response_mode: responseMode,
      conversation_id: '',
      user,
      // Naming the conversation would cost a second model call.
      auto_generate_name: false,
    };
    const stream = new AnswerStream();
    let answer: ChatAnswer;
    try {
      // A chatflow may stream although asked to block, so the reply's own type decides.
      answer = await this.call('/chat-messages', body, options, (response) =>
        response.headers['content-type']?.includes('text/event-stream')
          ? stream.read(response)
          : readBlockingAnswer(response),
      );
    } catch (error) {
      await this.stop(stream.taskId, user);
      throw error;
    }

    const tooLong = answer.text.length > MAX_ANSWER_LENGTH;
    if (tooLong) await this.stop(stream.taskId, user);
    const text = this.withoutKey(answer.text).slice(0, MAX_ANSWER_LENGTH);
    return { ...answer, text, cutOff: answer.cutOff || tooLong };
  }

  /** Checks the address, the key and the kind of app. It calls no model, so it says nothing of the model. */
  async checkApp(options: CallOptions): Promise<void> {
    await this.call('/info', undefined, options, async (response) => {
      const { mode } = await readBody(response, appInfoSchema);
      if (MODES_WITHOUT_CHAT.includes(mode)) {
        throw new DifyError('refused', `The key belongs to a ${mode} app, not a chat app`);
      }
    });
  }

  /** Hanging up leaves the model running, and billing. */
  private async stop(taskId: string | null, user: string): Promise<void> {
    if (taskId === null) return;
    const path = `/chat-messages/${taskId}/stop`;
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

async function readBlockingAnswer(response: IncomingMessage): Promise<ChatAnswer> {
  const reply = await readBody(response, blockingReplySchema);
  return {
    text: reply.answer,
    cutOff: false,
    messageId: reply.message_id,
    conversationId: reply.conversation_id,
    promptTokens: reply.metadata.usage.prompt_tokens,
    completionTokens: reply.metadata.usage.completion_tokens,
  };
}

function connectionError(error: unknown): DifyError {
  // When every address of a host refuses, Node gives a code and no message.
  const { code = 'no code', message } = error as NodeJS.ErrnoException;
  return new DifyError('transient', `The connection to Dify failed (${code}): ${message}`);
}
