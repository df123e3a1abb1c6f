import { applyDecorators } from '@nestjs/common';
import { ApiBody, ApiResponse } from '@nestjs/swagger';
import { Returns } from '#libs/http';

const ENVELOPE = {
  type: 'object',
  required: ['jsonrpc'],
  additionalProperties: true,
  properties: { jsonrpc: { type: 'string', enum: ['2.0'] } },
};

interface Example {
  method: string;
  params: object;
  result: object;
}

/** Describes an endpoint whose messages its own protocol specifies. */
export function SpeaksJsonRpc(summary: string, { method, params, result }: Example): MethodDecorator {
  const call = { jsonrpc: '2.0', id: 1 };
  return applyDecorators(
    Returns(200, summary),
    ApiBody({ schema: { ...ENVELOPE, example: { ...call, method, params } } }),
    ApiResponse({
      status: 200,
      content: {
        'application/json': { schema: ENVELOPE, example: { ...call, result } },
        'text/event-stream': { schema: { type: 'string' } },
      },
    }),
  );
}

/** Statuses that the protocol's SDK answers by itself, with a JSON-RPC error. */
export function RefusesInJsonRpc(descriptions: Record<number, string>): MethodDecorator {
  return applyDecorators(
    ...Object.entries(descriptions).map(([status, description]) => {
      const example = { jsonrpc: '2.0', id: null, error: { code: -32000, message: description } };
      const content = { 'application/json': { schema: ENVELOPE, example } };
      return ApiResponse({ status: Number(status), description, content });
    }),
  );
}
