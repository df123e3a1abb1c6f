import type { IncomingMessage } from 'node:http';
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import accepts from 'accepts';
import type { Language } from '#libs/contracts';

export function languageOf(request: IncomingMessage): Language {
  // Node's fetch and some proxies send `*`, which picks the first.
  return accepts(request).languages('zh', 'en') === 'en' ? 'en' : 'zh-TW';
}

export const AcceptedLanguage = createParamDecorator((_: unknown, context: ExecutionContext) =>
  languageOf(context.switchToHttp().getRequest()),
);
