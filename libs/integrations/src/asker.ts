import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { Request } from 'express';
import type { Actor, CallerRequest } from '#libs/access';
import type { Language } from '#libs/contracts';
import { cameOverTls, languageOf, toRefusal } from '#libs/http';

/** Who is asking, and how to answer them. */
export interface Asker {
  actor: Actor;
  language: Language;
  /** This server as they reach it, for links. */
  origin: string;
}

export const CurrentAsker = createParamDecorator((_: unknown, context: ExecutionContext) => {
  const request = context.switchToHttp().getRequest<CallerRequest>();
  return { actor: request.caller, language: languageOf(request), origin: originOf(request) };
});

export function originOf({ headers }: Request): string {
  return `${cameOverTls(headers) ? 'https' : 'http'}://${headers.host ?? 'localhost'}`;
}

export function roomLink({ origin }: Asker, roomId: string): string {
  return `${origin}/rooms/${roomId}`;
}

export function wordLink({ origin }: Asker, roomId: string, reportId: string, version: number): string {
  return `${origin}/api/rooms/${roomId}/reports/${reportId}/download?version=${version}`;
}

/** Anything thrown, for a protocol whose errors are one line of text. */
export function refusalInWords({ language }: Asker, error: unknown): string {
  const { code, message } = toRefusal(error).toBody(language);
  return `${code}: ${message}`;
}
