const ONLY_NULL = { type: 'object', nullable: true, enum: [null] };

/** Rewrites what zod emits and OpenAPI 3.0.3 does not allow: `nullable` with no type beside it, and `contentEncoding`. */
export function keepTo30(node: unknown): void {
  if (typeof node !== 'object' || node === null) return;
  const schema = node as Record<string, unknown>;
  for (const child of Object.values(schema)) keepTo30(child);
  delete schema.contentEncoding;
  if (schema.nullable !== true || 'type' in schema) return;
  const { allOf, anyOf, oneOf } = schema;
  for (const keyword of ['nullable', 'allOf', 'oneOf']) Reflect.deleteProperty(schema, keyword);
  schema.anyOf = [...((anyOf ?? oneOf ?? allOf) as object[]), ONLY_NULL];
}
