import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { Response } from 'express';
import {
  AdminOnly,
  assertKeyWrites,
  type CallerRequest,
  IsPublic,
  OpenToReadKeys,
  SessionOnly,
} from '#libs/access';
import { ApiError } from '#libs/contracts';
import { bearerToken } from '#libs/http';
import { Callers } from './callers.js';
import { RateLimits } from './rate-limits.js';
import { isFromOurOrigin } from './session-cookie.js';

const READS = new Set(['GET', 'HEAD']);

/** Identifies the caller of every HTTP route. The gateway does the same for its events. */
@Injectable()
export class AuthGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly callers: Callers,
    private readonly limits: RateLimits,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    if (context.getType() !== 'http') return true;
    const request = context.switchToHttp().getRequest<CallerRequest>();
    const declares = (declaration: typeof IsPublic): boolean =>
      this.reflector.getAllAndOverride<true | undefined>(declaration, [
        context.getHandler(),
        context.getClass(),
      ]) ?? false;

    const caller = await this.callers.identify(request.headers);
    request.caller = caller;
    context.switchToHttp().getResponse<Response>().locals.userId = caller?.userId;
    if (declares(IsPublic)) return true;

    if (!caller) throw new ApiError('unauthenticated');
    if (declares(AdminOnly) && !caller.isAdmin) throw new ApiError('admin_only');
    const writes = !READS.has(request.method);
    if (caller.key) {
      await this.limits.countKeyRequest(caller.key.keyId);
      if (declares(SessionOnly)) throw new ApiError('session_only');
      if (writes && !declares(OpenToReadKeys)) assertKeyWrites(caller);
    } else if (writes) {
      const isOurs = bearerToken(request.headers) ?? isFromOurOrigin(request.headers);
      if (!isOurs) throw new ApiError('foreign_origin');
      await this.limits.countWrite(caller);
    }
    return true;
  }
}
