import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { Request } from 'express';
import { ApiError, type KeyScope } from '#libs/contracts';

/** On whose behalf a service acts. */
export interface Actor {
  userId: string;
  displayName: string;
  isAdmin: boolean;
  /** Set when a program acts for them. */
  key?: { keyId: string; scope: KeyScope };
}

/** An actor who came with a session. */
export interface Caller extends Actor {
  sessionId: string;
  expiresAt: number;
}

export type CallerRequest = Request & { caller?: Actor };

export function assertKeyWrites({ key }: Actor): void {
  if (key?.scope === 'read') throw new ApiError('key_read_only');
}

/** The caller whom the guard identified; on a public route there may be none. Only `@SessionOnly()` assures a `Caller`. */
export const CurrentCaller = createParamDecorator((_: unknown, context: ExecutionContext) =>
  context.getType() === 'ws'
    ? context.switchToWs().getClient<{ data: { caller: Caller } }>().data.caller
    : context.switchToHttp().getRequest<CallerRequest>().caller,
);
