import { HttpException, Logger } from '@nestjs/common';
import { ApiError, type ErrorBody, type Language } from '#libs/contracts';
import { currentContext } from '#libs/logging';
import { unavailablePart } from '#libs/outages';
import { notJson } from './json-bodies.js';

const RETRY_AFTER_SECONDS = 3;

const logger = new Logger('Refusal');

/** What to tell the caller about anything thrown. A fault of ours is logged, and its detail kept from them. */
export function toRefusal(error: unknown): ApiError {
  if (error instanceof ApiError) return error;
  if (error instanceof HttpException && error.getStatus() < 500) return fromFramework(error.getStatus());
  const part = unavailablePart(error);
  if (part) {
    logger.warn('A part is unavailable', { part, reason: String(error) });
    return new ApiError('service_unavailable', { part, retry_after: RETRY_AFTER_SECONDS });
  }
  logger.error('A request failed', { error });
  return new ApiError('internal_error');
}

/** With the id under which the log has the request. */
export function bodyOf(refusal: ApiError, language: Language): ErrorBody {
  return { ...refusal.toBody(language), request_id: currentContext().request_id };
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
