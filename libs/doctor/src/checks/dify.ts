import type { Config } from '#libs/config';
import { DifyClient, DifyError, type DifyFault } from '#libs/dify';
import { failure, type Findings, ok, skipped } from '../finding.js';
import { addressOf } from '../secrets.js';

const TIMEOUT_MS = 10_000;

const FIXES: Partial<Record<DifyFault, string>> = {
  unauthorized: "Create a key on the app's API Access page in Dify, and set it as DIFY_API_KEY.",
  refused:
    'DIFY_BASE_URL is the API address, which ends in /v1, and DIFY_API_KEY must be that of a chat, chatflow, agent or workflow app.',
};

export async function* checkDify({ dify }: Config, signal: AbortSignal): Findings {
  if (!dify) {
    yield skipped('DIFY_API_KEY is not set: reports are written without AI');
    return;
  }
  try {
    await new DifyClient(dify.baseUrl, dify.apiKey).checkApp({ timeoutMs: TIMEOUT_MS, signal });
    yield ok(`The app at ${addressOf(dify.baseUrl)} accepts the key; its model was not asked`);
  } catch (error) {
    if (!(error instanceof DifyError)) throw error;
    const fix =
      FIXES[error.fault] ?? 'Check that Dify is running, and that this machine reaches DIFY_BASE_URL.';
    yield failure(error.message, fix);
  }
}
