import { useEffect } from 'react';
import { useConnectionId } from '../api/socket.js';
import { resumeUploads, useUploads } from '../files/uploads.js';
import { useOutbox } from './use-outbox.js';

/** Sends what is waiting, at the start and whenever the connection returns, whichever room is open. */
export function useDelivery(): void {
  const outbox = useOutbox();
  const connectionId = useConnectionId();
  const uploading = useUploads((uploads) => uploads.length > 0);

  useEffect(() => {
    void outbox.flush();
    if (connectionId) resumeUploads();
  }, [outbox, connectionId]);

  // Unlike a message, a file does not outlive the page.
  useEffect(() => {
    if (!uploading) return undefined;
    const askFirst = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', askFirst);
    return () => removeEventListener('beforeunload', askFirst);
  }, [uploading]);
}
