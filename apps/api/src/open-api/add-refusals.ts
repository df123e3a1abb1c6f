import { Reflector } from '@nestjs/core';
import { AdminOnly, IsPublic, OpenToReadKeys, SessionOnly } from '#libs/access';
import { ERRORS, type ErrorCode } from '#libs/contracts';
import { Refusals } from '#libs/http';
import type { Operation } from './operations.js';

const ANYWHERE: ErrorCode[] = ['internal_error', 'service_unavailable'];
const OF_A_BODY: ErrorCode[] = ['malformed_request', 'body_too_large', 'unsupported_media_type'];

const OF_A_PATH: Record<string, ErrorCode[]> = {
  '{room_id}': ['room_not_found', 'room_forbidden'],
  '{message_id}': ['message_not_found'],
  '{file_id}': ['file_not_found'],
  '{report_id}': ['report_not_found'],
};

const reflector = new Reflector();

/** Gives each status of refusal the codes that this operation can answer with. */
export function addRefusals(operation: Operation): void {
  const codes = [...new Set(codesOf(operation))];
  for (const status of new Set(codes.map((code) => ERRORS[code].status))) {
    const ofStatus = codes.filter((code) => ERRORS[code].status === status);
    const schema = {
      allOf: [
        { $ref: '#/components/schemas/Error' },
        { type: 'object', properties: { code: { type: 'string', enum: ofStatus } } },
      ],
    };
    const [code = 'internal_error'] = ofStatus;
    operation.described.responses[status] ??= {
      description: ofStatus.map((one) => `- \`${one}\`: ${ERRORS[one].en}`).join('\n'),
      content: { 'application/json': { schema, example: { code, message: ERRORS[code]['zh-TW'] } } },
    };
  }
}

/** Follows `AuthGuard`, `RoomGuard` and the parsing of input. */
function codesOf({ method, path, described, targets }: Operation): ErrorCode[] {
  const declares = (declaration: typeof IsPublic): boolean =>
    reflector.getAllAndOverride<true | undefined>(declaration, targets) ?? false;
  const when = (holds: boolean, ...codes: ErrorCode[]): ErrorCode[] => (holds ? codes : []);

  const [guarded, writes] = [!declares(IsPublic), method !== 'get'];
  const takesKeys = guarded && !declares(AdminOnly) && !declares(SessionOnly);
  const hasQuery = described.parameters?.some((one) => 'in' in one && one.in === 'query') ?? false;
  const own = reflector.getAllAndOverride<ErrorCode[] | undefined>(Refusals, targets) ?? [];
  return [
    ...own,
    ...Object.entries(OF_A_PATH).flatMap(([parameter, codes]) => when(path.includes(parameter), ...codes)),
    ...when(hasQuery || described.requestBody !== undefined, 'validation_failed'),
    ...when(path.includes('{'), 'malformed_request'),
    ...when(writes, ...OF_A_BODY),
    ...when(guarded && !own.includes('key_refused'), 'unauthenticated'),
    ...when(declares(AdminOnly), 'admin_only'),
    ...when(declares(SessionOnly), 'session_only'),
    ...when(takesKeys && writes && !declares(OpenToReadKeys), 'key_read_only'),
    ...when(guarded && writes, 'foreign_origin'),
    ...when(guarded && (writes || !declares(AdminOnly)), 'rate_limited'),
    ...ANYWHERE,
  ];
}
