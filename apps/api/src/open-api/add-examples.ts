import type { OpenAPIObject } from '@nestjs/swagger';
import { EXAMPLE_VALUES } from './example-values.js';
import type { Operation } from './operations.js';

interface Schema {
  $ref?: string;
  type?: string;
  format?: string;
  nullable?: boolean;
  default?: unknown;
  example?: unknown;
  enum?: unknown[];
  minimum?: number;
  required?: string[];
  properties?: Record<string, Schema>;
  items?: Schema;
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
}

type Content = Record<string, { schema?: Schema; example?: unknown } | undefined>;

const BY_FORMAT: Record<string, string | undefined> = {
  uuid: '3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f03',
  date: '2026-01-05',
  'date-time': '2026-01-05T00:30:00.000Z',
};

/** Examples are made from the schemas, so they cannot fall behind them. A route may still give its own. */
export function addExamples({ described }: Operation, { components }: OpenAPIObject): void {
  const schemas = components?.schemas as Record<string, Schema>;

  function exampleOf(schema: Schema, name = ''): unknown {
    const named = schema.$ref && schemas[schema.$ref.replace(/.*\//, '')];
    const [first] = schema.anyOf ?? schema.oneOf ?? [];
    if (schema.example) return schema.example;
    if (named) return exampleOf(named, name);
    if (first) return exampleOf(first, name);
    if (schema.allOf) {
      return schema.allOf.map((part) => exampleOf(part, name)).reduce((a, b) => Object.assign({}, a, b));
    }
    if (schema.items) return [exampleOf(schema.items, name)];
    if (schema.type === 'object') {
      const fields = Object.entries(schema.properties ?? {});
      // Optional fields may exclude each other, so one stands for all where none is required.
      const shown = schema.required
        ? fields.filter(([field]) => schema.required?.includes(field))
        : fields.slice(0, 1);
      return Object.fromEntries(shown.map(([field, part]) => [field, exampleOf(part, field)]));
    }
    return scalarOf(schema, name);
  }

  for (const holder of [described.requestBody, ...Object.values(described.responses)]) {
    const json = (holder as { content?: Content } | undefined)?.content?.['application/json'];
    if (json?.schema) json.example ??= exampleOf(json.schema);
  }
}

function scalarOf(schema: Schema, name: string): unknown {
  if (schema.enum) return schema.default ?? schema.enum[0];
  if (schema.type === 'boolean') return schema.default ?? false;
  if (schema.type !== 'string') return schema.default ?? Math.max(1, schema.minimum ?? 1);
  return EXAMPLE_VALUES.get(name) ?? BY_FORMAT[schema.format ?? ''] ?? (schema.nullable ? null : undefined);
}
