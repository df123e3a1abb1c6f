import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { Request } from 'express';

/** On whose behalf a service acts. */
export interface Actor {
  userId: string;
  displayName: string;
  isAdmin: boolean;
}

/** An actor who came with a session. */
export interface Caller extends Actor {
  sessionId: string;
  expiresAt: number;
}

export type CallerRequest = Request & { caller?: Caller };

/** The caller whom the guard identified; on a public route there may be none. */
export const CurrentCaller = createParamDecorator((_: unknown, context: ExecutionContext) =>
  context.getType() === 'ws'
    ? context.switchToWs().getClient<{ data: { caller: Caller } }>().data.caller
    : context.switchToHttp().getRequest<CallerRequest>().caller,
);
