import { AsyncLocalStorage } from 'node:async_hooks';

/** What the running work is being done for. Every log line written inside it carries these fields. */
export interface RequestContext {
  request_id?: string;
  /** The client's, also behind a trusted proxy. */
  address?: string;
  socket_event?: string;
  report_id?: string;
}

const contexts = new AsyncLocalStorage<RequestContext>();

/** The fields are added to those of the surrounding context, and hold for all that `work` starts. */
export function withContext<Result>(fields: RequestContext, work: () => Result): Result {
  return contexts.run({ ...currentContext(), ...fields }, work);
}

export function currentContext(): Readonly<RequestContext> {
  return contexts.getStore() ?? {};
}
