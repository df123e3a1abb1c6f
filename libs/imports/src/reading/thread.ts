import { parentPort, workerData } from 'node:worker_threads';
import { ApiError } from '#libs/contracts';
import { type Assignment, carryOut } from './readers.js';

/** A thrown error would lose its class on the way out of the thread. */
export type Reply<Result> = { result: Result } | { refusal: Pick<ApiError, 'code' | 'details'> };

async function replyTo(assignment: Assignment): Promise<Reply<unknown>> {
  try {
    return { result: await carryOut(assignment) };
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return { refusal: { code: error.code, details: error.details } };
  }
}

parentPort?.postMessage(await replyTo(workerData as Assignment));
