import type { ReportContent } from '#libs/contracts';
import type { ChatAnswer } from '#libs/dify';
import type { Snapshot } from '../../../collect/snapshot.js';
import { answerSchema } from './answer-schema.js';
import { problemWith } from './content-checks.js';
import { CUT_OFF, findJson } from './find-json.js';

/** A `problem` completes the sentence "The answer …". */
export type Reading = { content: ReportContent } | { problem: string };

const MAX_ISSUES_NAMED = 5;

export function readAnswer(answer: Pick<ChatAnswer, 'text' | 'cutOff'>, snapshot: Snapshot): Reading {
  const found = answer.cutOff ? CUT_OFF : findJson(answer.text);
  if ('problem' in found) return found;

  const parsed = answerSchema(snapshot).safeParse(found.value);
  if (!parsed.success) {
    const issues = parsed.error.issues.slice(0, MAX_ISSUES_NAMED);
    const named = issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
    return { problem: `does not fit the schema (${named.join('; ')})` };
  }
  const problem = problemWith(parsed.data, snapshot);
  return problem === undefined ? { content: parsed.data } : { problem };
}
