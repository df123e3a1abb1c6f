import { once } from 'node:events';
import { Worker, type WorkerOptions } from 'node:worker_threads';

/** Runs a script in a thread of its own, which ends with its first message or when `signal` aborts. */
export async function inThread<Reply>(
  script: URL,
  workerData: unknown,
  { signal, ...options }: WorkerOptions & { signal?: AbortSignal } = {},
): Promise<Reply> {
  signal?.throwIfAborted();
  const thread = new Worker(script, { ...options, workerData });
  try {
    const [reply] = (await once(thread, 'message', { signal })) as [Reply];
    return reply;
  } finally {
    await thread.terminate();
  }
}
