import { z } from 'zod';
import { tokenCountSchema } from './chat.js';
import { classifyError } from './classify-error.js';
import { DifyError } from './dify-error.js';

/** The `data` of a workflow's blocking reply, and of the events about a run or one of its nodes. */
export const runSchema = z.object({
  status: z.string().catch(''),
  error: z.string().catch(''),
  outputs: z.record(z.string(), z.unknown()).catch({}),
  total_tokens: tokenCountSchema,
});
type Run = z.infer<typeof runSchema>;

const USUAL_OUTPUTS = ['text', 'answer', 'result', 'output'];

/** A run that failed or paused still comes with HTTP 200. */
export function assertRan({ status, error }: Run): void {
  // Worded as the `error` event that should follow in a stream, and may never come.
  if (status === 'failed') {
    throw classifyError({ status: 400, code: 'invalid_param', message: `Run failed: ${error}` });
  }
  if (status === 'paused') throw pausedError();
}

export function pausedError(): DifyError {
  return new DifyError('refused', 'The app paused to wait for a person');
}

/** The output with a usual name, or else the longest. A structured output is an object. */
export function outputOf({ outputs }: Run): string {
  const texts = Object.entries(outputs)
    .filter(([, value]) => value !== null && value !== '')
    .map(([name, value]) => ({ name, text: typeof value === 'string' ? value : JSON.stringify(value) }))
    .sort((a, b) => b.text.length - a.text.length);
  return (texts.find(({ name }) => USUAL_OUTPUTS.includes(name)) ?? texts[0])?.text ?? '';
}
