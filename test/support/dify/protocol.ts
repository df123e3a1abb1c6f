import { z } from 'zod';

// The parts of Dify 1.16's service API that the stand-in speaks. Objects are strict, so that it cannot
// make up a field; and fields that Dify always sends are required, although its OpenAPI document requires none.

const ids = { task_id: z.uuid(), message_id: z.uuid(), conversation_id: z.uuid(), created_at: z.int() };

const metadata = z.strictObject({
  usage: z.strictObject({
    prompt_tokens: z.int(),
    completion_tokens: z.int(),
    total_tokens: z.int(),
    total_price: z.string(),
    currency: z.string(),
    latency: z.number(),
  }),
  retriever_resources: z.array(z.looseObject({})),
});

export const blockingReply = z.strictObject({
  event: z.literal('message'),
  ...ids,
  id: z.uuid(),
  mode: z.string(),
  answer: z.string(),
  metadata,
});

export const errorReply = z.strictObject({ status: z.int(), code: z.string(), message: z.string() });

export const stopReply = z.strictObject({ result: z.literal('success') });

export const infoReply = z.strictObject({
  name: z.string(),
  description: z.string(),
  tags: z.array(z.string()),
  mode: z.string(),
  author_name: z.string(),
});

const event = (name: string, fields: z.ZodRawShape) =>
  z.strictObject({ event: z.literal(name), ...ids, ...fields });

const workflowEvent = (name: string, data: z.ZodRawShape) =>
  event(name, { workflow_run_id: z.string(), data: z.strictObject(data) });

const node = { node_id: z.string(), node_type: z.string() };

export const streamEvent = z.discriminatedUnion('event', [
  event('message', { answer: z.string() }),
  event('agent_message', { answer: z.string() }),
  event('message_replace', { answer: z.string() }),
  event('agent_thought', { id: z.uuid(), position: z.int(), thought: z.string() }),
  event('message_end', { id: z.uuid(), metadata }),
  event('error', { ...errorReply.shape, task_id: z.undefined().optional() }),
  workflowEvent('workflow_started', { id: z.string(), inputs: z.looseObject({}) }),
  workflowEvent('node_started', node),
  workflowEvent('node_finished', { ...node, status: z.string(), outputs: z.looseObject({}) }),
  workflowEvent('workflow_finished', { status: z.string(), error: z.string().nullable() }),
  workflowEvent('human_input_required', { form_id: z.string(), node_id: z.string() }),
  workflowEvent('workflow_paused', { status: z.string(), paused_nodes: z.array(z.string()) }),
]);

const runIds = { task_id: z.uuid(), workflow_run_id: z.uuid() };

const finishedRun = {
  status: z.enum(['succeeded', 'partial-succeeded', 'failed', 'stopped', 'paused']),
  outputs: z.looseObject({}).nullable(),
  error: z.string().nullable(),
  total_tokens: z.int(),
};

export const runReply = z.strictObject({ ...runIds, data: z.strictObject(finishedRun) });

const runEvent = (name: string, data: z.ZodRawShape) =>
  z.strictObject({ event: z.literal(name), ...runIds, data: z.strictObject(data) });

/** A workflow's events name no message and no conversation. */
export const runStreamEvent = z.discriminatedUnion('event', [
  runEvent('workflow_started', { id: z.string(), inputs: z.looseObject({}) }),
  runEvent('node_started', node),
  runEvent('text_chunk', { text: z.string() }),
  runEvent('node_finished', { ...node, status: z.string(), outputs: z.looseObject({}) }),
  runEvent('workflow_finished', finishedRun),
]);

export const ERROR_CODES: Record<number, string[]> = {
  400: [
    'agent_not_published',
    'app_unavailable',
    'bad_request',
    'completion_request_error',
    'conversation_completed',
    'invalid_param',
    'model_currently_not_support',
    'not_chat_app',
    'not_workflow_app',
    'provider_not_initialize',
    'provider_quota_exceeded',
  ],
  401: ['unauthorized'],
  403: ['forbidden', 'workflow_version_execution_not_allowed'],
  404: ['not_found'],
  429: ['rate_limit_error', 'too_many_requests'],
  500: ['internal_server_error'],
};
