import { z } from 'zod';
import type { Language } from '../labels.js';
import { type ErrorCode, ERRORS } from './catalogue.js';

export const errorBodySchema = z
  .object({
    code: z.string(),
    message: z.string(),
    details: z.unknown().optional(),
    request_id: z.string().optional(),
    error_code: z.int().optional().describe('For Dify, from the knowledge route only'),
    error_msg: z.string().optional().describe('For Dify: the same as `message`'),
  })
  .meta({ id: 'Error' });
export type ErrorBody = z.infer<typeof errorBodySchema>;

/** A refusal that the caller is meant to read, over HTTP or the socket. */
export class ApiError extends Error {
  readonly status: number;

  constructor(
    readonly code: ErrorCode,
    readonly details?: Record<string, string | number | boolean>,
  ) {
    super(code);
    this.status = ERRORS[code].status;
  }

  toBody(language: Language): ErrorBody {
    const message = ERRORS[this.code][language].replace(/\{(\w+)\}/g, (_, name: string) =>
      String(this.details?.[name]),
    );
    return { code: this.code, message, details: this.details };
  }
}
