import type { Language, ReportContent } from '#libs/contracts';
import type { ChatAnswer } from '#libs/dify';
import type { Template } from '#libs/outline';
import type { Snapshot } from '#libs/snapshot';
import { answerSchema } from './answer-schema.js';
import { CUT_OFF, findJson } from './find-json.js';
import { scriptMender } from './script.js';

/** A `problem` completes the sentence "The answer …". */
export type Reading = { content: ReportContent } | { problem: string };

const MAX_ISSUES_NAMED = 5;

export function readAnswer(
  answer: Pick<ChatAnswer, 'text' | 'cutOff'>,
  snapshot: Snapshot,
  language: Language,
  template: Template,
): Reading {
  const found = answer.cutOff ? CUT_OFF : findJson(answer.text, 'summary');
  if ('problem' in found) return found;

  const parsed = answerSchema(snapshot.room.status, template, scriptMender(snapshot, language)).safeParse(
    found.value,
  );
  if (parsed.success) return { content: parsed.data };
  const issues = parsed.error.issues.slice(0, MAX_ISSUES_NAMED);
  const named = issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
  return { problem: `does not fit the schema (${named.join('; ')})` };
}
