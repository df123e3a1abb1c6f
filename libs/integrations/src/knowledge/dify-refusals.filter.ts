import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common';
import type { Request, Response } from 'express';
import { ApiError } from '#libs/contracts';
import { bearerToken, sendRefusal, toRefusal } from '#libs/http';

const DIFY_CODES = { badHeader: 1001, badKey: 1002, unknownKnowledge: 2001 };

/** Adds the fields that Dify shows, and turns a 401 into a 403: its check of a new key lets a 401 pass. */
@Catch()
export class DifyRefusals implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    const request = host.switchToHttp().getRequest<Request>();
    const [refusal, error_code] = inDifysTerms(toRefusal(error), request);
    sendRefusal(request, host.switchToHttp().getResponse<Response>(), refusal, (body) => ({
      ...body,
      error_code,
      error_msg: body.message,
    }));
  }
}

function inDifysTerms(refusal: ApiError, { headers }: Request): [ApiError, number] {
  switch (refusal.code) {
    case 'unauthenticated':
      return [new ApiError('key_refused'), bearerToken(headers) ? DIFY_CODES.badKey : DIFY_CODES.badHeader];
    case 'room_not_found':
    case 'room_forbidden':
      return [new ApiError('knowledge_not_found'), DIFY_CODES.unknownKnowledge];
    default:
      return [refusal, refusal.status];
  }
}
