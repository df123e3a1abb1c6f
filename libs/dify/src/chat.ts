import { z } from 'zod';

export type ResponseMode = 'blocking' | 'streaming';

export interface ChatRequest {
  query: string;
  /** Any id; Dify files the conversation under it. */
  user: string;
  responseMode: ResponseMode;
}

export interface ChatAnswer {
  text: string;
  /** The text is known to be partial. False proves nothing: a blocking reply has no finish reason. */
  cutOff: boolean;
  /** For a workflow, the id of its run. */
  messageId: string | null;
  conversationId: string | null;
  /** Where a workflow gives only a total, it stands here. */
  promptTokens: number | null;
  completionTokens: number | null;
}

/** In characters, and far above any model's output limit. A longer answer counts as cut off. */
export const MAX_ANSWER_LENGTH = 500_000;

/** Of a reply's body or one streamed frame, which in a chatflow repeats the whole query. */
export const MAX_BODY_LENGTH = 16_000_000;

// Ids and usage vary between releases and providers, and an odd one must not cost a good answer.
export const idSchema = z
  .string()
  .regex(/^[\w-]{1,64}$/)
  .nullable()
  .catch(null);

export const tokenCountSchema = z.int().min(0).max(100_000_000).nullable().catch(null);

export const metadataSchema = z
  .object({ usage: z.object({ prompt_tokens: tokenCountSchema, completion_tokens: tokenCountSchema }) })
  .catch({ usage: { prompt_tokens: null, completion_tokens: null } });

/** Null stands for a count that Dify did not give. */
export function addTokens(total: number | null, count: number | null): number | null {
  return count === null ? total : (total ?? 0) + count;
}
