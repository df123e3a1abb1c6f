import type { DifyErrorBody } from './errors.js';
import { answerFor, reportFor } from './model.js';
import type { Wording } from './model-answers.js';
import { type Reply, type Run, sendJson } from './run.js';

export const USAGE = {
  prompt_tokens: 1200,
  completion_tokens: 340,
  total_tokens: 1540,
  total_price: '0E-7',
  currency: 'USD',
  latency: 0.25,
};

type ClosingEvent = 'message_end' | 'workflow_finished';

interface AnswerOptions {
  metadata?: object;
  /** Streams although asked to block. */
  alwaysStream?: boolean;
  /** Moderation puts this in place of the text streamed so far. */
  replacedBy?: string;
  /** Their order differs between releases; none at all is a stream that went idle. */
  closingEvents?: ClosingEvent[];
  /** A workflow's, in place of the one that holds the text. */
  outputs?: object;
  /** A chatflow's or a workflow's. */
  finishReason?: string;
  workflowStatus?: 'succeeded' | 'partial-succeeded' | 'stopped';
}

/**
 * Answers as the app's mode would: with the text, or with the query's own report in the given wording, or else
 * with whatever the query asks for.
 */
export function answer(wording?: string | Wording, options: AnswerOptions = {}): Reply {
  const { metadata = { usage: USAGE, retriever_resources: [] } } = options;
  return (run) => {
    const text =
      typeof wording === 'function' ? wording(reportFor(run.query)) : (wording ?? answerFor(run.query));
    if (run.isWorkflow) {
      runWorkflow(run, text, options);
      return;
    }
    if (run.streaming || options.alwaysStream) {
      streamAnswer(run, text, { ...options, metadata });
      return;
    }
    const { ids, mode, createdAt } = run;
    const body = { event: 'message', ...ids, id: ids.message_id, mode, created_at: createdAt };
    sendJson(run.response, 200, { ...body, answer: options.replacedBy ?? text, metadata });
  };
}

function runWorkflow(run: Run, text: string, options: AnswerOptions): void {
  const {
    outputs = { [run.outputName]: text },
    finishReason = 'stop',
    workflowStatus = 'succeeded',
  } = options;
  if (run.streaming) {
    run.openStream();
    run.emitText(text);
    run.emitWorkflow('node_finished', {
      node_id: 'llm',
      node_type: 'llm',
      status: 'succeeded',
      outputs: { text, finish_reason: finishReason, usage: USAGE },
    });
  }
  run.finishWorkflow({ status: workflowStatus, outputs, error: null, total_tokens: USAGE.total_tokens });
}

/** A workflow whose node failed, which is HTTP 200 in either mode. */
export function failedRun({ message }: DifyErrorBody): Reply {
  return (run) => {
    if (run.streaming) run.openStream();
    const error = message.replace('Run failed: ', '');
    run.finishWorkflow({ status: 'failed', outputs: null, error, total_tokens: 0 });
  };
}

function streamAnswer(run: Run, text: string, options: AnswerOptions): void {
  const { metadata, replacedBy, finishReason = 'stop', workflowStatus = 'succeeded' } = options;
  run.openStream();
  run.emitText(text);
  if (run.mode === 'agent') run.emit('message', { answer: text });
  if (replacedBy !== undefined) run.emit('message_replace', { answer: replacedBy });
  if (run.hasNodes) {
    const outputs = { text, finish_reason: finishReason, usage: USAGE };
    run.emitWorkflow('node_finished', { node_id: 'llm', node_type: 'llm', status: 'succeeded', outputs });
    run.emitWorkflow('node_finished', {
      node_id: 'end',
      node_type: 'answer',
      status: 'succeeded',
      outputs: { answer: text },
    });
  }
  for (const event of options.closingEvents ?? ['message_end', 'workflow_finished']) {
    if (event === 'message_end') run.emit(event, { id: run.ids.message_id, metadata });
    else if (run.hasNodes) run.emitWorkflow(event, { status: workflowStatus, error: null });
  }
  run.response.end();
}

/** An HTTP error, whichever response mode was asked for. */
export function error(body: DifyErrorBody): Reply {
  return ({ response }) => sendJson(response, body.status, body);
}

/** HTTP 200 and a few words, then the error as an event. Some chatflows close the stream just before it. */
export function errorInStream(body: DifyErrorBody, { closesEarly = false } = {}): Reply {
  return (run) => {
    run.openStream();
    run.emitText('{"summary":');
    if (run.hasNodes) {
      run.emitWorkflow('workflow_finished', {
        status: 'failed',
        error: body.message.replace('Run failed: ', ''),
      });
    }
    if (!closesEarly) run.emit('error', { ...body, task_id: undefined });
    run.response.end();
  };
}

/** A 500 whose body lacks `status`. */
export function unknownError(): Reply {
  return ({ response }) => sendJson(response, 500, { code: 'unknown', message: 'Something broke.' });
}

/** A page from a gateway or web server that stands in front of Dify. */
export function page(status: number, text = 'Gateway error', headers: Record<string, string> = {}): Reply {
  return ({ response }) => {
    response.writeHead(status, { 'content-type': 'text/html', ...headers }).end(`<html>${text}</html>`);
  };
}

/** Never finishes: silent when blocking, and after a few words when streaming. */
export function hang(): Reply {
  return (run) => {
    if (!run.streaming) return;
    run.openStream();
    run.emitText('{"summary":');
  };
}

/** Keeps a stream alive with pings, and never answers. */
export function pingForever(): Reply {
  return (run) => {
    run.openStream();
    const timer = setInterval(() => run.ping(), 10);
    run.response.on('close', () => clearInterval(timer));
  };
}

/** Breaks the connection in the middle of the reply. */
export function dropConnection(): Reply {
  return (run) => {
    if (run.streaming) run.openStream();
    else run.response.writeHead(200, { 'content-type': 'application/json' });
    run.response.write(run.streaming ? 'data: {"event": "mess' : '{"answer": "', () =>
      run.response.destroy(),
    );
  };
}

/** A chatflow or workflow that stops at a form. */
export function pauseForPerson(): Reply {
  return (run) => {
    if (run.isWorkflow && !run.streaming) {
      run.finishWorkflow({ status: 'paused', outputs: null, error: null, total_tokens: 0 });
      return;
    }
    run.openStream();
    run.emitWorkflow('human_input_required', { form_id: 'approval', node_id: 'review' });
    run.emitWorkflow('workflow_paused', { status: 'paused', paused_nodes: ['review'] });
    run.response.end();
  };
}
