import { applyDecorators, HttpCode } from '@nestjs/common';
import { ApiOperation, ApiResponse } from '@nestjs/swagger';
import type { z } from 'zod';
import { errorBodySchema } from '#libs/contracts';

const refusal = ApiResponse({
  status: 'default',
  description: 'A refusal that a later release adds',
  standardSchema: errorBodySchema,
});

/** Sets a route's status, and describes it and its answer in the OpenAPI document. */
export function Returns(status: number, summary: string, schema?: z.ZodType): MethodDecorator {
  return applyDecorators(
    HttpCode(status),
    ApiOperation({ summary }),
    ApiResponse({ status, description: 'Done', ...(schema && { standardSchema: schema }) }),
    refusal,
  );
}

export function ReturnsFile(summary: string, mimeType: string): MethodDecorator {
  const content = { [mimeType]: { schema: { type: 'string', format: 'binary' } } };
  return applyDecorators(
    ApiOperation({ summary }),
    ApiResponse({ status: 200, description: 'Done', content }),
    refusal,
  );
}
