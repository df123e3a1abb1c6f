import { A2AError, RequestMalformedError } from '@a2a-js/sdk/errors';
import { toRefusal } from '#libs/http';
import { type Asker, refusalInWords } from '../asker.js';

/** A2A has no code for a refusal, so ours opens the message. The SDK would pass on the text of any other error. */
export function asProtocolError(asker: Asker, error: unknown): A2AError {
  if (error instanceof A2AError) return error;
  const refusal = toRefusal(error);
  const message = refusalInWords(asker, refusal);
  return refusal.status < 500 ? new RequestMalformedError(message) : new A2AError(message);
}
