import { create } from 'zustand';
import { refresh } from '../api/query-client.js';
import { isPassing } from '../api/request-error.js';
import { roomQuery } from '../room/rooms-api.js';
import { newClientId } from '../sending/client-id.js';
import { filesQuery, type FileToSend, postFile } from './files-api.js';

export interface Upload extends FileToSend {
  /** From 0 to 1. */
  progress: number;
  error?: unknown;
}

export const useUploads = create<Upload[]>(() => []);

let running: { clientId: string; controller: AbortController } | undefined;

export function startUploads(files: Omit<FileToSend, 'client_id'>[]): void {
  const added = files.map((file) => ({ ...file, client_id: newClientId(), progress: 0 }));
  useUploads.setState((uploads) => [...uploads, ...added], true);
  void sendNext();
}

export function cancelUpload(clientId: string): void {
  remove(clientId);
  if (running?.clientId === clientId) running.controller.abort();
}

/** The `client_id` stays the same, so a file that did arrive is not posted again. */
export function retryUpload(clientId: string): void {
  change(clientId, { error: undefined, progress: 0 });
  void sendNext();
}

/** Tries again those that failed through no fault of their own. */
export function resumeUploads(): void {
  for (const { client_id, error } of useUploads.getState()) if (isPassing(error)) retryUpload(client_id);
}

/** One at a time: photos keep their order, and a slow link is not shared between them. */
async function sendNext(): Promise<void> {
  const upload = useUploads.getState().find(({ error }) => error === undefined);
  if (running || !upload) return;

  const { client_id, room_id } = upload;
  running = { clientId: client_id, controller: new AbortController() };
  try {
    await postFile(upload, running.controller.signal, (progress) => change(client_id, { progress }));
    remove(client_id);
    // Without a socket, the room's new revision is what brings the message in.
    refresh(roomQuery(room_id), filesQuery(room_id));
  } catch (error) {
    change(client_id, { error });
  }
  running = undefined;
  void sendNext();
}

function change(clientId: string, changes: Partial<Upload>): void {
  useUploads.setState(
    (uploads) =>
      uploads.map((upload) => (upload.client_id === clientId ? { ...upload, ...changes } : upload)),
    true,
  );
}

function remove(clientId: string): void {
  useUploads.setState((uploads) => uploads.filter(({ client_id }) => client_id !== clientId), true);
}
