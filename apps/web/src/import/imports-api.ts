import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import {
  ApiError,
  type ChatAnswers,
  EXPORT_LIMITS,
  type ImportFields,
  type ImportPreview,
  type ImportResult,
} from '#libs/contracts';
import { postForm, type Sending } from '../api/post-form.js';
import { refresh } from '../api/query-client.js';
import { currentLanguage, t } from '../preferences/language.js';
import { roomLists } from '../room/rooms-api.js';
import { newClientId } from '../sending/client-id.js';

export interface ChatFile {
  id: string;
  file: File;
}

/** All that decides how a file reads. */
export type ReadingFields = ChatAnswers & { time_zone: string };

/** A copy, because the file is sent more than once, and a browser refuses to send one that has changed on disk. */
export async function takeFile(file: File): Promise<ChatFile> {
  if (file.size > EXPORT_LIMITS.bytes) {
    const refusal = new ApiError('export_too_large', { limit_mb: EXPORT_LIMITS.megabytes });
    throw new Error(refusal.toBody(currentLanguage()).message);
  }
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(t(`無法開啟 ${file.name}，請選擇一個檔案`, `Cannot open ${file.name}; choose a file`));
  });
  return { id: newClientId(), file: new File([bytes], file.name) };
}

export function previewQuery(
  { id, file }: ChatFile,
  fields: ReadingFields,
  onProgress: Sending['onProgress'],
) {
  return queryOptions({
    queryKey: ['import preview', id, fields],
    queryFn: ({ signal }) =>
      postForm<ImportPreview>('/rooms/import/preview', formOf(file, fields), { signal, onProgress }),
    placeholderData: keepPreviousData,
    // Each request uploads the file, and each answer may hold 200,000 messages.
    staleTime: 'static',
    retry: false,
    gcTime: 0,
    structuralSharing: false,
  });
}

export async function importChat(file: File, fields: ImportFields, sending: Sending): Promise<ImportResult> {
  const result = await postForm<ImportResult>('/rooms/import', formOf(file, fields), sending);
  refresh(roomLists);
  return result;
}

function formOf(file: File, fields: ImportFields): FormData {
  const form = new FormData();
  for (const [name, value = null] of Object.entries(fields)) {
    // One blank stands for an empty list, which is an answer too.
    const values = Array.isArray(value) && value.length > 0 ? value : [value ?? ''];
    for (const one of values) form.append(name, String(one));
  }
  form.set('file', file);
  return form;
}
