import { type ReportContent, STATUS_LABELS } from '#libs/contracts';
import type { Statement } from '#libs/ranking';
import type { Account, Closure } from './account.js';
import { labelled, type Line, paragraphs, quotation } from './lines.js';
import { type Phase, phaseOf, withRevisions } from './phases.js';

export function currentStatusOf(account: Account): ReportContent['current_status'] {
  const { snapshot, closure, words } = account;
  const lines = closure ? [closedLine(closure, account)] : openLines(account);
  return { status: snapshot.room.status, description: paragraphs(lines, words).content };
}

/**
 * Only a closed room has one, and only when its notes or its chat say what it was.
 * @param told the messages that the template's passages quote, which are repeated only if they may overturn the notes.
 */
export function finalResolutionOf(
  account: Account,
  told: readonly number[],
): ReportContent['final_resolution'] {
  const { closure, story, words } = account;
  if (!closure) return { has_resolution: false, content: '', sources: [] };

  const notes = (closure.notes ?? '')
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line): Line => ({ text: line.trim(), sources: closure.noteSources }));
  const fromChat = [...closingStepsOf(account)]
    .filter(([statement]) => !told.includes(statement.message.seq) || story.lateRulings.includes(statement))
    .map(([statement, phase]) => labelled(words.phases[phase], quotation(statement, account), words));

  const lines = [
    ...notes.map((line, index) => (index === 0 ? labelled(words.notes, line, words) : line)),
    ...fromChat,
  ];
  return { has_resolution: lines.length > 0, ...paragraphs(lines, words) };
}

/** The quotes that a closed room tells under its final resolution. */
export function closingStepsOf({ closure, story, quoted }: Account): Map<Statement, Phase> {
  if (!closure) return new Map();
  const steps = quoted.flatMap((statement): [Statement, Phase][] => {
    if (story.lateRulings.includes(statement)) return [[statement, 'disposition']];
    const phase = phaseOf(statement, story);
    const standsInForNotes =
      closure.notes === null && (statement === story.fix || statement === story.recovery);
    return phase && (standsInForNotes || phase === 'disposition' || phase === 'followUp')
      ? [[statement, phase]]
      : [];
  });
  return withRevisions(new Map(steps), story, quoted);
}

function closedLine({ message, at, notes }: Closure, { snapshot, language, words, timeOf }: Account): Line {
  const status = STATUS_LABELS[snapshot.room.status][language];
  const closed = words.closed(status, at ? timeOf(at) : undefined, message?.sender_name);
  return {
    text: `${closed}${notes === null ? words.withoutNotes : ''}${words.fullStop}`,
    sources: message ? [message.seq] : [],
  };
}

function openLines(account: Account): Line[] {
  const { snapshot, story, words, timeOf } = account;
  const reopening = snapshot.messages.findLast(({ event }) => event?.kind === 'status_changed');
  const state: Line = reopening
    ? { text: words.reopened(timeOf(reopening.created_at)), sources: [reopening.seq] }
    : { text: words.stillOpen, sources: [] };

  const news = [...new Set([story.resumption, story.latest])]
    .filter((statement) => statement !== undefined)
    .filter(({ message }) => message.seq > (reopening?.seq ?? 0))
    .sort((a, b) => a.message.seq - b.message.seq)
    .map((statement, index, all): Line => {
      const { text, sources } = quotation(statement, account);
      const label = index === all.length - 1 ? words.latest : words.phases.check;
      return labelled(label, { text: `${timeOf(statement.message.created_at)} ${text}`, sources }, words);
    });
  return [state, ...news];
}
