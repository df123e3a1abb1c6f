import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import type { Answer } from '../client.js';

/** Benchmarks and the package's test run without it. */
export const document =
  process.env.OPEN_API_FILE && JSON.parse(readFileSync(process.env.OPEN_API_FILE, 'utf8'));

const ajv = new Ajv({ strict: false, validateSchema: false });
(addFormats as any)(ajv);
if (document) ajv.addSchema(asJsonSchema(document), 'api');

/** OpenAPI 3.0 has `nullable` and a boolean `exclusiveMinimum` in place of JSON Schema's own. */
function asJsonSchema(node: any): any {
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) return node.map(asJsonSchema);
  const { nullable, ...rest } = Object.fromEntries(
    Object.entries(node).map(([key, value]) => [key, asJsonSchema(value)]),
  );
  if (rest.exclusiveMinimum === true) rest.exclusiveMinimum = rest.minimum;
  return nullable ? { anyOf: [rest, { type: 'null' }] } : rest;
}

// Fixed segments first, as the server routes: `reports/generate` is no report's id.
const routes = Object.keys(document?.paths ?? {})
  .sort((a, b) => a.split('{').length - b.split('{').length)
  .map((path) => ({ path, pattern: new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]+')}$`) }));

/** How an answer differs from what the OpenAPI document says of its operation, if it does. */
export function disagreement(
  verb: string,
  url: string,
  { status, headers, bytes, body }: Answer,
): string | undefined {
  const method = verb.toLowerCase();
  const path = routes.find(
    (route) => route.pattern.test(url.split('?')[0]!) && document.paths[route.path][method],
  )?.path;
  if (!path || status === 304) return undefined;
  const said = `${verb} ${path} answered ${status}${body?.code ? ` ${body.code}` : ''}`;
  const response = document.paths[path][method].responses[status];
  if (!response) return `${said}, which OpenAPI does not list`;
  if (!response.content) return bytes.length > 0 ? `${said} with a body, where OpenAPI has none` : undefined;

  const type = headers.get('Content-Type')?.split(';')[0] ?? '';
  const listed = [type, type.replace(/\/.*/, '/*'), '*/*'].find((one) => one in response.content);
  if (!listed) return `${said} as ${type}, which OpenAPI does not list`;
  if (listed !== 'application/json') return undefined;

  const pointer = ['paths', path, method, 'responses', String(status), 'content', listed, 'schema']
    .map((segment) => encodeURIComponent(segment.replaceAll('/', '~1')))
    .join('/');
  const validate = ajv.getSchema(`api#/${pointer}`)!;
  return validate(body) ? undefined : `${said}, against OpenAPI: ${ajv.errorsText(validate.errors)}`;
}
