import * as gaps from './cues/gaps.js';
import { UNKNOWN } from './cues/stance.js';
import { hasAny } from './signals.js';
import { isQuestion, type Statement } from './statement.js';
import type { Story } from './story.js';
import { fold } from './text/fold.js';

/** What was said, with no doubt then or later, of why the trouble was not caught. */
export function escapesIn(story: Story): Statement[] {
  const askedWhy = new Set(
    story.statements
      .filter(({ quote }) => gaps.WHY_UNNOTICED.test(fold(quote)))
      .map(({ message }) => message.seq),
  );
  return story.statements.filter((statement) => {
    const { quote, prompt, message } = statement;
    const isAnswer = askedWhy.has(prompt?.message.seq ?? message.reply_to_seq ?? 0);
    const text = fold(quote);
    return (
      (isAnswer || gaps.ESCAPE_CAUSE.test(text) || gaps.BLIND_SPOT.test(text)) && stands(statement, story)
    );
  });
}

/** The same, of what a procedure or a list of checks left out. */
export function gapsInRulesIn(story: Story): Statement[] {
  return story.statements.filter((statement) => {
    const text = fold(statement.quote);
    return (gaps.SYSTEMIC_CAUSE.test(text) || gaps.GAP_IN_RULES.test(text)) && stands(statement, story);
  });
}

function stands(statement: Statement, { rebuttals }: Story): boolean {
  return (
    !isQuestion(statement) &&
    !hasAny(statement.signals, 'guess', 'unknownCause', 'request', 'intent') &&
    !UNKNOWN.test(fold(statement.quote)) &&
    !rebuttals.has(statement)
  );
}
