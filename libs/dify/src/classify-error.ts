import { DifyError, type DifyFault } from './dify-error.js';

/** What Dify says of a failure, in an HTTP reply or inside a stream. */
export interface ErrorReport {
  status: number;
  code: string;
  message: string;
}

// Dify passes a model provider's failure on as a 400 with the provider's own text, so only wording tells them apart.
const STREAMING_ONLY = /does not support blocking|only supports streaming/i;
const OUT_OF_QUOTA = /exceeded your current quota|insufficient[_ ](quota|balance)|credit balance/i;
const CONTEXT_OVERFLOW =
  /maximum context length|context[_ ]length[_ ]exceeded|(prompt|input) is too long|exceeds? the (available )?context (size|window|length)|exceeds the maximum number of tokens|in input form must be less than/i;
const PASSING =
  /rate[_ ]?limit|too many requests|(server|service) ?unavailable|connection ?error|overloaded|timed out|timeout|(status|error) code:? (429|5\d\d)/i;

export function classifyError(report: ErrorReport): DifyError {
  const heading = `${report.status} ${report.code}`.trim();
  return new DifyError(faultOf(report), `Dify answered ${heading}: ${report.message}`);
}

function faultOf({ status, code, message }: ErrorReport): DifyFault {
  if (status === 401) return 'unauthorized';
  if (code === 'not_chat_app') return 'not_chat_app';
  if (status === 504 || status === 524) return 'gateway_timeout';
  if (status === 413 || CONTEXT_OVERFLOW.test(message)) return 'input_too_large';
  // Despite its name, `rate_limit_error` is the quota of a Dify Cloud plan.
  if (code === 'rate_limit_error' || OUT_OF_QUOTA.test(message)) return 'refused';
  if (status === 408 || status === 429 || status >= 500) return 'transient';
  if (STREAMING_ONLY.test(message)) return 'blocking_unsupported';
  const modelFailed = code === 'completion_request_error' || message.startsWith('Run failed:');
  return modelFailed && PASSING.test(message) ? 'transient' : 'refused';
}
