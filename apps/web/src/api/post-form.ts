import { currentLanguage } from '../preferences/language.js';
import { failureOf } from './http.js';

export interface Sending {
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

/** With XMLHttpRequest, because `fetch` reports no upload progress. A large file has no time limit. */
export function postForm<Result>(
  path: string,
  form: FormData,
  { signal, onProgress }: Sending = {},
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', `/api${path}`);
    request.setRequestHeader('Accept-Language', currentLanguage());
    request.upload.onprogress = ({ loaded, total }) => onProgress?.(total > 0 ? loaded / total : 0);
    request.onloadend = () => {
      const { status, responseText } = request;
      if (status < 200 || status > 299) return reject(failureOf(status, responseText));
      try {
        resolve(JSON.parse(responseText) as Result);
      } catch {
        // A Wi-Fi sign-in page answers 200 to everything.
        reject(failureOf(0));
      }
    };
    signal?.addEventListener('abort', () => request.abort());
    request.send(form);
  });
}
