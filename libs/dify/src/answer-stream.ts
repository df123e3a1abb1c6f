import { createParser } from 'eventsource-parser';
import { z } from 'zod';
import type { DifyApp } from './app.js';
import {
  addTokens,
  type ChatAnswer,
  idSchema,
  MAX_ANSWER_LENGTH,
  MAX_BODY_LENGTH,
  metadataSchema,
} from './chat.js';
import { classifyError } from './classify-error.js';
import { DifyError } from './dify-error.js';
import { parseJson } from './http.js';
import { assertRan, outputOf, pausedError, runSchema } from './workflow-run.js';

const text = z.string().catch('');

const eventSchema = z.object({
  event: z.string(),
  task_id: idSchema,
  message_id: idSchema,
  conversation_id: idSchema,
  workflow_run_id: idSchema,
  answer: text,
  metadata: metadataSchema,
  status: z.int().catch(500),
  code: text,
  message: text,
  data: runSchema.catch(runSchema.parse({})),
});
type StreamEvent = z.infer<typeof eventSchema>;

/** Each provider has its own word for reaching the output limit. */
const OUTPUT_LIMIT = /length|max_?(output_?)?tokens/i;

/** Puts one answer together from the server-sent events of any kind of app. */
export class AnswerStream {
  /** Names the run to Dify's stop endpoint. */
  taskId: string | null = null;

  private readonly seen = new Set<string>();
  private readonly answer: ChatAnswer = {
    text: '',
    cutOff: false,
    messageId: null,
    conversationId: null,
    promptTokens: null,
    completionTokens: null,
  };

  constructor(private readonly kind: DifyApp['kind']) {}

  async read(chunks: AsyncIterable<string>): Promise<ChatAnswer> {
    const frames: string[] = [];
    const parser = createParser({
      maxBufferSize: MAX_BODY_LENGTH,
      onEvent: ({ data }) => frames.push(data),
      onError: ({ type }) => {
        if (type === 'max-buffer-size-exceeded') throw new DifyError('refused', "Dify's reply is too large");
      },
    });
    for await (const chunk of chunks) {
      parser.feed(chunk);
      for (const frame of frames.splice(0)) {
        this.accept(frame);
        if (this.isOver() || this.answer.text.length > MAX_ANSWER_LENGTH) return this.answer;
      }
    }
    // Some releases close a chatflow's stream after the first of its two closing events.
    if (this.seen.has('message_end') || this.seen.has('workflow_finished')) return this.answer;
    throw new DifyError('transient', 'The stream closed before the answer was over');
  }

  /** A chatflow closes with two events, in either order. */
  private isOver(): boolean {
    if (this.kind === 'workflow') return this.seen.has('workflow_finished');
    const workflowRuns = this.seen.has('workflow_started') && !this.seen.has('workflow_finished');
    return this.seen.has('message_end') && !workflowRuns;
  }

  private accept(frame: string): void {
    const { data: event } = eventSchema.safeParse(parseJson(frame));
    // Skipping it could drop a digit from the middle of an answer that still looks whole.
    if (!event) throw new DifyError('transient', `The stream has an unreadable frame: ${frame}`);
    this.taskId ??= event.task_id;
    this.answer.messageId ??= this.kind === 'workflow' ? event.workflow_run_id : event.message_id;
    this.answer.conversationId ??= event.conversation_id;
    this.apply(event);
  }

  private apply({ event, answer, metadata, data, status, code, message }: StreamEvent): void {
    switch (event) {
      case 'message':
        // An agent app repeats its whole answer in one last `message`.
        this.answer.text = this.seen.has('agent_message') && answer ? answer : this.answer.text + answer;
        break;
      case 'agent_message':
        this.answer.text += answer;
        break;
      case 'message_replace':
        this.answer.text = answer;
        break;
      case 'message_end':
        this.answer.promptTokens = metadata.usage.prompt_tokens;
        this.answer.completionTokens = metadata.usage.completion_tokens;
        break;
      case 'node_finished':
        this.finishNode(data.outputs);
        break;
      case 'workflow_started':
        break;
      case 'workflow_finished':
        assertRan(data);
        if (data.status === 'stopped') this.answer.cutOff = true;
        if (this.kind === 'workflow') {
          this.answer.text = outputOf(data);
          this.answer.promptTokens ??= data.total_tokens;
        }
        break;
      case 'human_input_required':
      case 'workflow_paused':
        throw pausedError();
      case 'error':
        throw classifyError({ status, code, message });
      default:
        return;
    }
    this.seen.add(event);
  }

  /** Only a model's node has a finish reason and usage. A chatflow's `message_end` replaces the sum. */
  private finishNode(outputs: Record<string, unknown>): void {
    if (typeof outputs.finish_reason === 'string')
      this.answer.cutOff = OUTPUT_LIMIT.test(outputs.finish_reason);
    if (this.seen.has('message_end')) return;
    const { usage } = metadataSchema.parse(outputs);
    this.answer.promptTokens = addTokens(this.answer.promptTokens, usage.prompt_tokens);
    this.answer.completionTokens = addTokens(this.answer.completionTokens, usage.completion_tokens);
  }
}
