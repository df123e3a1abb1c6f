import type { IncomingHttpHeaders } from 'node:http';
import { Injectable } from '@nestjs/common';
import type { Actor } from '#libs/access';
import { bearerToken } from '#libs/http';
import { ApiKeys, isApiKey } from './keys/api-keys.js';
import { cookieToken } from './session-cookie.js';
import { Sessions } from './sessions.js';

/** Says who a request is from. Nothing is cached, so a revoked key or an ended session stops at once. */
@Injectable()
export class Callers {
  constructor(
    private readonly sessions: Sessions,
    private readonly keys: ApiKeys,
  ) {}

  async identify(headers: IncomingHttpHeaders): Promise<Actor | undefined> {
    const bearer = bearerToken(headers);
    if (bearer && isApiKey(bearer)) return this.keys.actorFor(bearer);
    const token = bearer ?? cookieToken(headers);
    return token ? this.sessions.callerByToken(token) : undefined;
  }
}
