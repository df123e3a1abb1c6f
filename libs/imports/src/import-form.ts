import { applyDecorators } from '@nestjs/common';
import { ApiBody, ApiConsumes, type SchemaObject } from '@nestjs/swagger';
import type { Request } from 'express';
import { z } from 'zod';
import { EXPORT_LIMITS, type ImportFields, importFieldsSchema } from '#libs/contracts';
import { receiveFile } from '#libs/files';
import { parseInput } from '#libs/http';

/** Sent as one field for each item. A single blank one is the empty list. */
const LISTS: readonly string[] = ['lots', 'senders', 'not_senders'] satisfies (keyof ImportFields)[];

export interface ImportForm {
  filename: string;
  bytes: Buffer;
  fields: ImportFields;
}

export async function receiveImport(request: Request): Promise<ImportForm> {
  const { filename, bytes, fields } = await receiveFile(request, EXPORT_LIMITS.megabytes);
  return { filename, bytes, fields: parseInput(importFieldsSchema, valuesOf(fields)) };
}

/** Describes the form in the OpenAPI document. */
export function TakesImportForm(): MethodDecorator {
  const form = importFieldsSchema.extend({ file: z.file() });
  const schema = z.toJSONSchema(form, { io: 'input', target: 'openapi-3.0' }) as SchemaObject;
  return applyDecorators(ApiConsumes('multipart/form-data'), ApiBody({ schema }));
}

/** A form sends a field that nobody filled in as blank. */
function valuesOf(fields: URLSearchParams): object {
  const entries = [...new Set(fields.keys())].flatMap((name): [string, string | string[]][] => {
    const filled = fields.getAll(name).filter((value) => value.trim() !== '');
    if (LISTS.includes(name)) return [[name, filled]];
    return filled.slice(-1).map((value) => [name, value]);
  });
  return Object.fromEntries(entries);
}
