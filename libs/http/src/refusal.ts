import { HttpException, Logger } from '@nestjs/common';
import { ApiError } from '#libs/contracts';
import { notJson } from './json-bodies.js';

const logger = new Logger('Refusal');

/** What to tell the caller about anything thrown. A fault of ours is logged, and its detail kept from them. */
export function toRefusal(error: unknown, where: Record<string, unknown>): ApiError {
  if (error instanceof ApiError) return error;
  if (error instanceof HttpException && error.getStatus() < 500) return fromFramework(error.getStatus());
  logger.error('A request failed', { ...where, error });
  return new ApiError('internal_error');
}

function fromFramework(status: number): ApiError {
  switch (status) {
    case 404:
      return new ApiError('not_found');
    case 413:
      return new ApiError('body_too_large');
    case 415:
      return notJson();
    default:
      return new ApiError('malformed_request');
  }
}
