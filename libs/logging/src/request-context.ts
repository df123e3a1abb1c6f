import { AsyncLocalStorage } from 'node:async_hooks';

/** What the running work is being done for. Every log line written inside it carries these fields. */
export interface RequestContext {
  request_id?: string;
  /** The client's, also behind a trusted proxy. */
  address?: string;
  /** The API key that the caller came with. */
  key_id?: string;
  socket_event?: string;
  report_id?: string;
}

const contexts = new AsyncLocalStorage<RequestContext>();

/** The fields are added to those of the surrounding context, and hold for all that `work` starts. */
export function withContext<Result>(fields: RequestContext, work: () => Result): Result {
  return contexts.run({ ...currentContext(), ...fields }, work);
}

/** For what is learnt on the way: it holds for the rest of the surrounding context. */
export function addToContext(fields: RequestContext): void {
  Object.assign(currentContext(), fields);
}

export function currentContext(): Readonly<RequestContext> {
  return contexts.getStore() ?? {};
}
