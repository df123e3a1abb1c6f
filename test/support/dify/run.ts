import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import { asciiOnly } from './model-answers.js';

export type AppMode = 'chat' | 'advanced-chat' | 'agent-chat' | 'agent' | 'workflow' | 'completion';

/** What the stand-in does with one request to chat or to run. */
export type Reply = (run: Run) => void;

export function sendJson(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(asciiOnly(JSON.stringify(body)));
}

/** One accepted request, and the means to answer it in Dify's terms. */
export class Run {
  readonly ids = { task_id: randomUUID(), message_id: randomUUID(), conversation_id: randomUUID() };
  readonly createdAt = Math.floor(Date.now() / 1000);
  readonly workflowRunId = randomUUID();

  constructor(
    readonly response: ServerResponse,
    readonly mode: AppMode,
    readonly query: string,
    readonly streaming: boolean,
    /** What a workflow's End node calls the model's text. */
    readonly outputName = 'text',
  ) {}

  get isWorkflow(): boolean {
    return this.mode === 'workflow';
  }

  get hasNodes(): boolean {
    return this.isWorkflow || this.mode === 'advanced-chat';
  }

  /** Opens the stream with a ping, as Dify may, and whatever this kind of app sends before its answer. */
  openStream(): void {
    this.response.writeHead(200, { 'content-type': 'text/event-stream; charset=utf-8' });
    this.ping();
    if (this.hasNodes) {
      this.emitWorkflow('workflow_started', { id: this.workflowRunId, inputs: { 'sys.query': this.query } });
      this.emitWorkflow('node_started', { node_id: 'llm', node_type: 'llm' });
    } else if (this.mode !== 'chat') {
      this.emit('agent_thought', { id: randomUUID(), position: 1, thought: '' });
    }
  }

  ping(): void {
    this.response.write('event: ping\n\n');
  }

  emit(event: string, fields: object): void {
    const ids = this.isWorkflow ? { task_id: this.ids.task_id } : { ...this.ids, created_at: this.createdAt };
    const frame = { event, ...ids, ...fields };
    this.response.write(`data: ${asciiOnly(JSON.stringify(frame))}\n\n`);
  }

  emitWorkflow(event: string, data: object): void {
    this.emit(event, { workflow_run_id: this.workflowRunId, data });
  }

  /** Ends a workflow's run, as an event or as the blocking reply. */
  finishWorkflow(data: {
    status: string;
    outputs: object | null;
    error: string | null;
    total_tokens: number;
  }) {
    if (this.response.headersSent) {
      this.emitWorkflow('workflow_finished', data);
      this.response.end();
    } else {
      sendJson(this.response, 200, { task_id: this.ids.task_id, workflow_run_id: this.workflowRunId, data });
    }
  }

  emitText(text: string): void {
    const event = this.mode.startsWith('agent') ? 'agent_message' : 'message';
    for (const answer of text.match(/[^]{1,40}/gu) ?? []) {
      if (this.isWorkflow) this.emitWorkflow('text_chunk', { text: answer });
      else this.emit(event, { answer });
    }
    this.ping();
  }
}
