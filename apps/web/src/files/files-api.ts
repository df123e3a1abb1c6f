import { infiniteQueryOptions } from '@tanstack/react-query';
import type { Page, RoomFile } from '#libs/contracts';
import { failureOf, http } from '../api/http.js';
import { byCursor } from '../api/query-client.js';
import { currentLanguage } from '../preferences/language.js';

export function filesQuery(roomId: string) {
  return infiniteQueryOptions({
    ...byCursor,
    queryKey: ['files', roomId],
    queryFn: ({ pageParam }) => http.get<Page<RoomFile>>(`/rooms/${roomId}/files`, { cursor: pageParam }),
  });
}

export function fileUrl(
  { room_id, file_id }: RoomFile,
  form: 'thumbnail' | 'preview' | 'download' | 'inline',
): string {
  return `/api/rooms/${room_id}/files/${file_id}/${form === 'inline' ? 'download?inline=true' : form}`;
}

export interface FileToSend {
  room_id: string;
  client_id: string;
  file: File;
  caption: string;
}

/** With XMLHttpRequest, because `fetch` reports no upload progress. */
export function postFile(
  { room_id, client_id, file, caption }: FileToSend,
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<void> {
  const form = new FormData();
  form.set('client_id', client_id);
  if (caption) form.set('caption', caption);
  form.set('file', file);

  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', `/api/rooms/${room_id}/files`);
    request.setRequestHeader('Accept-Language', currentLanguage());
    request.upload.onprogress = ({ loaded, total }) => onProgress(total > 0 ? loaded / total : 0);
    request.onloadend = () => {
      if (request.status === 201) resolve();
      else reject(failureOf(request.status, request.responseText));
    };
    signal.addEventListener('abort', () => request.abort());
    request.send(form);
  });
}
