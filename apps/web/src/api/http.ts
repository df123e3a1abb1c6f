import type { ErrorBody, Page } from '#libs/contracts';
import { currentLanguage, t } from '../preferences/language.js';
import { RequestError } from './request-error.js';

/** Weak Wi-Fi leaves requests hanging; giving up lets them be tried again. */
const TIMEOUT_MS = 30_000;

type QueryValues = Record<string, string | number | boolean | undefined>;

/** Fires `unauthenticated` when the server no longer knows the session. */
export const httpEvents = new EventTarget();

export const http = {
  get: <Result>(path: string, parameters: QueryValues = {}): Promise<Result> =>
    requestJson('GET', path + queryString(parameters)),
  post: <Result>(path: string, body: object = {}): Promise<Result> => requestJson('POST', path, body),
  patch: <Result>(path: string, body: object): Promise<Result> => requestJson('PATCH', path, body),
  delete: <Result>(path: string): Promise<Result> => requestJson('DELETE', path),
  getText: (path: string): Promise<string> => request('GET', path),
};

export async function getEveryPage<Item>(path: string, parameters: QueryValues = {}): Promise<Item[]> {
  const items: Item[] = [];
  let cursor: string | undefined;
  do {
    const page = await http.get<Page<Item>>(path, { ...parameters, limit: 200, cursor });
    items.push(...page.items);
    cursor = page.next_cursor ?? undefined;
  } while (cursor);
  return items;
}

/** The error for an answer that is not a success. A proxy's error page counts as no answer from us. */
export function failureOf(status: number, answer = ''): RequestError {
  const error = new RequestError(
    status,
    errorBodyIn(answer) ?? {
      code: 'unreachable',
      message:
        status === 0
          ? t('無法連線到伺服器，請檢查網路', 'The server cannot be reached. Check the network.')
          : t(`伺服器未能處理請求（HTTP ${status}）`, `The server could not handle this (HTTP ${status}).`),
    },
  );
  if (error.code === 'unauthenticated') httpEvents.dispatchEvent(new Event('unauthenticated'));
  return error;
}

function errorBodyIn(answer: string): ErrorBody | undefined {
  try {
    const { code, message, details, request_id } = JSON.parse(answer) as Partial<ErrorBody>;
    if (!code || !message) return undefined;
    // A fault of ours says nothing of its cause, which an administrator finds in the log under this id.
    const id = code === 'internal_error' && request_id;
    return { code, message: id ? message + t(`（編號 ${id}）`, ` (reference ${id})`) : message, details };
  } catch {
    return undefined;
  }
}

async function requestJson<Result>(method: string, path: string, body?: object): Promise<Result> {
  return jsonIn(await request(method, path, body)) as Result;
}

export function jsonIn(answer: string): unknown {
  try {
    return answer ? JSON.parse(answer) : undefined;
  } catch {
    // A Wi-Fi sign-in page answers 200 to everything.
    throw failureOf(0);
  }
}

async function request(method: string, path: string, body?: object): Promise<string> {
  let response: Response;
  let answer: string;
  try {
    response = await fetch(`/api${path}`, {
      method,
      headers: { 'Accept-Language': currentLanguage(), ...(body && { 'Content-Type': 'application/json' }) },
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    answer = await response.text();
  } catch {
    throw failureOf(0);
  }
  if (!response.ok) throw failureOf(response.status, answer);
  return answer;
}

function queryString(parameters: QueryValues): string {
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined && value !== '');
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return query && `?${query}`;
}
