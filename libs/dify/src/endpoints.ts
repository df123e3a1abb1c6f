import { z } from 'zod';
import type { DifyApp } from './app.js';
import { type ChatAnswer, type ChatRequest, idSchema, metadataSchema } from './chat.js';
import { DifyError } from './dify-error.js';
import { assertRan, outputOf, runSchema } from './workflow-run.js';

/** How one kind of app is asked, answers a blocking request, and is stopped. */
export interface Endpoint {
  path: string;
  body: object;
  replySchema: z.ZodType<ChatAnswer>;
  stopPath: (taskId: string) => string;
}

const chatReplySchema = z
  .object({ answer: z.string(), message_id: idSchema, conversation_id: idSchema, metadata: metadataSchema })
  .transform((reply) => ({
    text: reply.answer,
    cutOff: false,
    messageId: reply.message_id,
    conversationId: reply.conversation_id,
    promptTokens: reply.metadata.usage.prompt_tokens,
    completionTokens: reply.metadata.usage.completion_tokens,
  }));

const workflowReplySchema = z.object({ workflow_run_id: idSchema, data: runSchema }).transform((reply) => {
  assertRan(reply.data);
  return {
    text: outputOf(reply.data),
    cutOff: reply.data.status === 'stopped',
    messageId: reply.workflow_run_id,
    conversationId: null,
    promptTokens: reply.data.total_tokens,
    completionTokens: null,
  };
});

export function endpointFor(app: DifyApp, { query, user, responseMode }: ChatRequest): Endpoint {
  if (app.kind === 'chat') {
    return {
      path: '/chat-messages',
      body: {
        inputs: {},
        query,
        response_mode: app.streamsOnly ? 'streaming' : responseMode,
        conversation_id: '',
        user,
        // Naming the conversation would cost a second model call.
        auto_generate_name: false,
      },
      replySchema: chatReplySchema,
      stopPath: (taskId) => `/chat-messages/${taskId}/stop`,
    };
  }
  if (query.length > app.maxLength) {
    throw new DifyError(
      'input_too_large',
      `The workflow's input ${app.variable} holds only ${app.maxLength} characters`,
    );
  }
  return {
    path: '/workflows/run',
    body: { inputs: { ...app.otherInputs, [app.variable]: query }, response_mode: responseMode, user },
    replySchema: workflowReplySchema,
    stopPath: (taskId) => `/workflows/tasks/${taskId}/stop`,
  };
}
