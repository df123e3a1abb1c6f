import type { ErrorBody } from '#libs/contracts';

/** A request that was refused or, with status 0, never answered. Its message is fit to show. */
export class RequestError extends Error {
  readonly code: string;
  readonly fields: { field: string; message: string }[];

  constructor(
    readonly status: number,
    { code, message, details }: ErrorBody,
  ) {
    super(message);
    this.code = code;
    this.fields =
      code === 'validation_failed' && Array.isArray(details) ? (details as typeof this.fields) : [];
  }
}

/** Whether the same request may succeed later, with nothing about it changed. */
export function isPassing(error: unknown): boolean {
  return error instanceof RequestError && ([0, 401, 408, 429].includes(error.status) || error.status >= 500);
}

/** The server is there, but a part that it needs is not. The socket may well stay connected meanwhile. */
export function isOutage(error: unknown): boolean {
  return error instanceof RequestError && error.status === 503;
}

export function messageOf(error: unknown): string {
  if (error instanceof RequestError && error.fields.length > 0) {
    return error.fields.map(({ message }) => message).join('\n');
  }
  return error instanceof Error ? error.message : String(error);
}
