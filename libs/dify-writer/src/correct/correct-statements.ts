import type { Language, ReportContent, StatementCheck } from '#libs/contracts';
import type { Snapshot } from '#libs/snapshot';
import { ReportFailure, type WriteOptions } from '#libs/writing';
import { CUT_OFF } from '../answer/find-json.js';
import { areInLanguage } from '../answer/language.js';
import { scriptMender } from '../answer/script.js';
import type { ModelExchange } from '../model-exchange.js';
import { PromptBudget } from '../prompt-budget.js';
import { correctionPrompt, type Mismatch } from './correction-prompt.js';
import { likelyMessages } from './likely-messages.js';
import { readCorrections } from './read-corrections.js';
import { type Statement, statementAt, wordingOf } from './statements.js';

/**
 * Asks the model once about the mismatches, and gives a copy of the content with its corrections.
 * @throws ReportFailure if there are none to be had.
 */
export async function correctStatements(
  exchange: ModelExchange,
  snapshot: Snapshot,
  draft: { content: ReportContent; mismatches: readonly StatementCheck[] },
  options: Pick<WriteOptions, 'language' | 'showProgress'> & { maxPromptTokens: number },
): Promise<ReportContent> {
  const { language, showProgress, maxPromptTokens } = options;
  await showProgress({ step: 'correct', done: 0, total: 1 });
  const content = structuredClone(draft.content);
  const mismatches = withEvidence(content, draft.mismatches, snapshot);

  const { answer, asked } = await new PromptBudget(maxPromptTokens).fit(async (maxTokens) => {
    const { query, asked } = correctionPrompt(mismatches, snapshot, language, maxTokens);
    if (asked.length === 0) throw new ReportFailure('ai_input_too_large', 'No statement fits in a prompt');
    return { answer: await exchange.ask('correction', query), asked };
  });
  const reading = answer.cutOff ? CUT_OFF : readCorrections(answer.text);
  if ('problem' in reading) {
    throw new ReportFailure('ai_invalid_answer', `The answer to the correction prompt ${reading.problem}`);
  }

  const mend = scriptMender(snapshot, language);
  for (const { check, statement } of asked) {
    const changes = changesTo(statement, reading.corrections.get(check.path) ?? {}, mend);
    if (isAcceptable(changes, content, language, snapshot)) Object.assign(statement, changes);
  }
  return content;
}

function withEvidence(
  content: ReportContent,
  checks: readonly StatementCheck[],
  snapshot: Snapshot,
): Mismatch[] {
  const found = checks.flatMap((check) => {
    const statement = statementAt(content, check.path);
    return statement ? [{ check, statement }] : [];
  });
  const texts = found.map(({ statement }) =>
    wordingOf(statement)
      .map(([, text]) => text)
      .join(' '),
  );
  const likely = likelyMessages(texts, snapshot);

  return found.map(({ check, statement }, index) => {
    const seqs = new Set([...check.sources, ...(statement.sources ?? [])]);
    const cited = snapshot.messages.filter(({ seq }) => seqs.has(seq));
    const [likeliest, others] = [likely[index]?.slice(0, 1) ?? [], likely[index]?.slice(1) ?? []];
    return { check, statement, evidence: [...new Set([...likeliest, ...cited, ...others])] };
  });
}

/** Only fields that the statement has. */
function changesTo(statement: Statement, correction: Statement, mend: (text: string) => string): Statement {
  // The format shows `content`, and a model may use it for a statement that has a `description`.
  const offered = { ...correction, description: correction.description ?? correction.content };
  const changes: Statement = {};
  for (const [field, before] of wordingOf(statement)) {
    const after = offered[field];
    if (after !== undefined && after !== before) changes[field] = mend(after);
  }
  if (statement.sources && offered.sources?.length) changes.sources = offered.sources;
  return changes;
}

function isAcceptable(
  changes: Statement,
  content: ReportContent,
  language: Language,
  snapshot: Snapshot,
): boolean {
  // Giving a stranger the name of someone who is listed already would drop the stranger by another way.
  const repeatsName = content.participants.members.some(({ name }) => name === changes.name);
  return !repeatsName && areInLanguage([changes.content ?? changes.description ?? ''], language, snapshot);
}
