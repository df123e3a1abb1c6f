import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import type { RequestHandler } from 'express';
import { ApiError } from '#libs/contracts';

/** Nest's own refusal during a shutdown is plain text, with no code, id or Retry-After. */
@Injectable()
export class Closing implements OnModuleDestroy {
  private begun = false;

  readonly refuseRequests: RequestHandler = (_request, response, next) => {
    if (this.begun) response.set('Connection', 'close');
    next(this.begun ? new ApiError('service_unavailable', { retry_after: 1 }) : undefined);
  };

  onModuleDestroy(): void {
    this.begun = true;
  }
}
