import { infiniteQueryOptions } from '@tanstack/react-query';
import type { Page, RoomFile } from '#libs/contracts';
import { http } from '../api/http.js';
import { postForm } from '../api/post-form.js';
import { byCursor } from '../api/query-client.js';

export function filesQuery(roomId: string) {
  return infiniteQueryOptions({
    ...byCursor,
    queryKey: ['files', roomId],
    meta: { roomId },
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

export async function postFile(
  { room_id, client_id, file, caption }: FileToSend,
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<void> {
  const form = new FormData();
  form.set('client_id', client_id);
  if (caption) form.set('caption', caption);
  form.set('file', file);
  await postForm(`/rooms/${room_id}/files`, form, { signal, onProgress });
}
