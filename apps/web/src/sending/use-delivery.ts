import { useEffect } from 'react';
import { isOutage } from '../api/request-error.js';
import { useConnectionId } from '../api/socket.js';
import { resumeUploads, useUploads } from '../files/uploads.js';
import { useOutbox } from './use-outbox.js';

/** Each try may send a whole file again. */
const OUTAGE_RETRY_MS = 10_000;

/** Sends what is waiting, at the start and whenever the connection returns, whichever room is open. */
export function useDelivery(): void {
  const outbox = useOutbox();
  const connectionId = useConnectionId();
  const uploading = useUploads((uploads) => uploads.length > 0);
  const heldUp = useUploads((uploads) => uploads.some(({ error }) => isOutage(error)));

  useEffect(() => {
    void outbox.flush();
    if (connectionId) resumeUploads();
  }, [outbox, connectionId]);

  // No new connection marks the store's return.
  useEffect(() => {
    if (!heldUp) return undefined;
    const retry = setInterval(resumeUploads, OUTAGE_RETRY_MS);
    return () => clearInterval(retry);
  }, [heldUp]);

  // Unlike a message, a file does not outlive the page.
  useEffect(() => {
    if (!uploading) return undefined;
    const askFirst = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', askFirst);
    return () => removeEventListener('beforeunload', askFirst);
  }, [uploading]);
}
