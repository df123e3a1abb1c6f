import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { Response } from 'express';
import { AdminOnly, type CallerRequest, IsPublic } from '#libs/access';
import { ApiError } from '#libs/contracts';
import { bearerToken } from '#libs/http';
import { cookieToken, isFromOurOrigin } from './session-cookie.js';
import { Sessions } from './sessions.js';
import { WriteLimit } from './write-limit.js';

const READS = new Set(['GET', 'HEAD']);

/** Identifies the caller of every HTTP route. The gateway does the same for its events. */
@Injectable()
export class AuthGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly sessions: Sessions,
    private readonly writeLimit: WriteLimit,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    if (context.getType() !== 'http') return true;
    const request = context.switchToHttp().getRequest<CallerRequest>();
    const declares = (declaration: typeof IsPublic): boolean =>
      this.reflector.getAllAndOverride<true | undefined>(declaration, [
        context.getHandler(),
        context.getClass(),
      ]) ?? false;

    const bearer = bearerToken(request.headers);
    const token = bearer ?? cookieToken(request.headers);
    const caller = token ? await this.sessions.callerByToken(token) : undefined;
    request.caller = caller;
    context.switchToHttp().getResponse<Response>().locals.userId = caller?.userId;
    if (declares(IsPublic)) return true;

    if (!caller) throw new ApiError('unauthenticated');
    if (declares(AdminOnly) && !caller.isAdmin) throw new ApiError('admin_only');
    if (!READS.has(request.method)) {
      if (!bearer && !isFromOurOrigin(request.headers)) throw new ApiError('foreign_origin');
      await this.writeLimit.count(caller);
    }
    return true;
  }
}
