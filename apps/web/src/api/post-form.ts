import { currentLanguage } from '../preferences/language.js';
import { failureOf, jsonIn } from './http.js';

export interface Sending {
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

/** With XMLHttpRequest, because `fetch` reports no upload progress. A large file has no time limit. */
export async function postForm<Result>(
  path: string,
  form: FormData,
  { signal, onProgress }: Sending = {},
): Promise<Result> {
  const request = new XMLHttpRequest();
  request.open('POST', `/api${path}`);
  request.setRequestHeader('Accept-Language', currentLanguage());
  request.upload.onprogress = ({ loaded, total }) => onProgress?.(total > 0 ? loaded / total : 0);
  signal?.addEventListener('abort', () => request.abort());
  await new Promise((resolve) => {
    request.onloadend = resolve;
    request.send(form);
  });
  const { status, responseText } = request;
  if (status < 200 || status > 299) throw failureOf(status, responseText);
  return jsonIn(responseText) as Result;
}
