import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import { asciiOnly } from './model-answers.js';

export type AppMode = 'chat' | 'advanced-chat' | 'agent-chat' | 'agent' | 'workflow' | 'completion';

/** What the stand-in does with one chat request. */
export type Reply = (run: Run) => void;

export function sendJson(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(asciiOnly(JSON.stringify(body)));
}

/** One accepted chat request, and the means to answer it in Dify's terms. */
export class Run {
  readonly ids = { task_id: randomUUID(), message_id: randomUUID(), conversation_id: randomUUID() };
  readonly createdAt = Math.floor(Date.now() / 1000);
  private readonly workflowRunId = randomUUID();

  constructor(
    readonly response: ServerResponse,
    readonly mode: AppMode,
    readonly query: string,
    readonly streaming: boolean,
  ) {}

  get isChatflow(): boolean {
    return this.mode === 'advanced-chat';
  }

  /** Opens the stream with a ping, as Dify may, and whatever this kind of app sends before its answer. */
  openStream(): void {
    this.response.writeHead(200, { 'content-type': 'text/event-stream; charset=utf-8' });
    this.ping();
    if (this.isChatflow) {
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
    const frame = { event, ...this.ids, created_at: this.createdAt, ...fields };
    this.response.write(`data: ${asciiOnly(JSON.stringify(frame))}\n\n`);
  }

  emitWorkflow(event: string, data: object): void {
    this.emit(event, { workflow_run_id: this.workflowRunId, data });
  }

  emitText(text: string): void {
    const event = this.mode.startsWith('agent') ? 'agent_message' : 'message';
    for (const answer of text.match(/[^]{1,40}/gu) ?? []) this.emit(event, { answer });
    this.ping();
  }
}
