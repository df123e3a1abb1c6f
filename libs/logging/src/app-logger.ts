import { ConsoleLogger, type LogLevel } from '@nestjs/common';
import { type Config, StartupError } from '#libs/config';
import { currentContext } from './request-context.js';

const LEVELS: Record<Config['log']['level'], LogLevel[]> = {
  error: ['fatal', 'error'],
  warn: ['fatal', 'error', 'warn'],
  info: ['fatal', 'error', 'warn', 'log'],
  debug: ['fatal', 'error', 'warn', 'log', 'debug'],
};

/** Nest names every module and route as it starts, which would bury the address and the first password. */
const START_UP_CHATTER = new Set<unknown>([
  'InstanceLoader',
  'NestApplication',
  'NestFactory',
  'RouterExplorer',
  'RoutesResolver',
  'WebSocketsController',
]);

/** One JSON object a line, or plain text on a terminal. */
export class AppLogger extends ConsoleLogger {
  constructor({ level, format = process.stdout.isTTY ? 'text' : 'json' }: Config['log']) {
    super({
      logLevels: LEVELS[level],
      json: format === 'json',
      prefix: 'Task Reporter',
      compact: true,
      structuredParams: true,
      flattenParams: true,
      // A failed query carries its values: people's text, and password hashes.
      redact: ['error.parameters', 'error.detail', 'error.driverError'],
    });
  }

  override log(message: unknown, ...params: unknown[]): void {
    if (!START_UP_CHATTER.has(params.at(-1))) super.log(message, ...params);
  }

  override error(message: unknown, ...params: unknown[]): void {
    // Nest logs what a provider throws, and throws it on. The command then prints it, without the stack.
    if (!(message instanceof StartupError)) super.error(message, ...params);
  }

  protected override printMessages(
    messages: unknown[],
    context?: string,
    level?: LogLevel,
    stream?: 'stdout' | 'stderr',
    stack?: unknown,
    params?: Record<string, unknown>,
  ): void {
    const fields = { ...currentContext(), ...params };
    const shown = Object.keys(fields).length > 0 ? fields : undefined;
    super.printMessages(messages, context, level, stream, stack, shown);
  }
}
