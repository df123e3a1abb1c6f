import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common';
import type { Request, Response } from 'express';
import type { ApiError, ErrorBody } from '#libs/contracts';
import { languageOf } from './language.js';
import { bodyOf, toRefusal } from './refusal.js';

@Catch()
export class ApiExceptionFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    const http = host.switchToHttp();
    sendRefusal(http.getRequest(), http.getResponse(), toRefusal(error));
  }
}

export function sendRefusal(
  request: Request,
  response: Response,
  refusal: ApiError,
  extend = (body: ErrorBody): ErrorBody => body,
): void {
  if (response.headersSent) {
    // Only a broken connection can still tell the caller that the body is not whole.
    response.destroy();
    return;
  }
  const retryAfter = refusal.details?.retry_after;
  if (retryAfter) response.set('Retry-After', String(retryAfter));
  response
    .status(refusal.status)
    .type('json')
    .json(extend(bodyOf(refusal, languageOf(request))));
}
