import { Reflector } from '@nestjs/core';
import type { ErrorCode } from '#libs/contracts';

export const Refusals = Reflector.createDecorator<ErrorCode[]>();

/**
 * Names, for the OpenAPI document, the errors that are a route's own. Those that follow from its guards, its path
 * and its input are added there.
 */
export function Refuses(...codes: ErrorCode[]): MethodDecorator {
  return Refusals(codes);
}
