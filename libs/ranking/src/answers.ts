import { NO, YES } from './cues/conversation.js';
import { ANNOUNCEMENT, ANY_CAUSE, CAUSE } from './cues/incident.js';
import { OPEN_QUESTION } from './cues/stance.js';
import { lotsIn } from './lots.js';
import { hasAny, type Signal } from './signals.js';
import { isBare } from './small-talk.js';
import { isQuestion, millisecondsBetween, type Statement, versionsOf } from './statement.js';
import { fold } from './text/fold.js';
import { clausesOf, sentencesOf, widthOf } from './text/split.js';
import { figuresIn } from './text/terms.js';

/** An answer with fewer words and figures than this does not name its own subject. */
const MIN_TERMS_ALONE = 2;
/** With more than this, a message that opens with a yes has a subject of its own. */
const MAX_TERMS_OF_A_FIGURE = 6;
const ANSWER_WITHIN_MS = 15 * 60_000;
/** 抓到了 may draw a remark or two from others before its speaker says what was found. */
const ANNOUNCED_WITHIN_MESSAGES = 4;

/** Reads each statement in the light of the question or announcement that led to it. */
export function withPrompts(statements: readonly Statement[]): Statement[] {
  const bySeq = new Map<number, Statement>();
  const announcements = new Map<string, Statement>();
  const read: Statement[] = [];
  for (const statement of statements) {
    const { sender_id, reply_to_seq, seq } = statement.message;
    const announcement = announcements.get(sender_id);
    announcements.delete(sender_id);
    if (announces(statement) && versionsOf(statement).length === 1) {
      announcements.set(sender_id, statement);
      continue;
    }

    const prompt = reply_to_seq === null ? promptBefore(statement, read.at(-1)) : bySeq.get(reply_to_seq);
    const inContext =
      announcement && seq - announcement.message.seq <= ANNOUNCED_WITHIN_MESSAGES
        ? asExplanation(statement, announcement)
        : inAnswerTo(statement, prompt);
    read.push(inContext);
    for (const own of statement.seqs) bySeq.set(own, inContext);
  }
  return read.filter((statement) => !isIdleAnswer(statement));
}

function isYesOrNo({ quote }: Statement): boolean {
  return [YES, NO].some((answer) => answer.test(fold(quote)));
}

/** 原因找到了 or "found it", with the thing itself still to come. */
function announces(statement: Statement): boolean {
  const text = fold(statement.quote);
  const cue = [CAUSE, ANNOUNCEMENT].find((one) => one.test(text));
  if (!cue || isQuestion(statement) || hasAny(statement.signals, 'guess', 'unknownCause', 'damage'))
    return false;
  return (
    !/[沒没未]/.test(text) && widthOf(text.replace(cue, '').replace(/[\P{L}了啦囉啰喔在這这裡里]/gu, '')) < 2
  );
}

/** Few people use the reply button: an answer just follows its question. */
function promptBefore(statement: Statement, previous: Statement | undefined): Statement | undefined {
  if (!previous || millisecondsBetween(previous, statement) > ANSWER_WITHIN_MS) return undefined;
  if (statement.signals.has('denial') && statement.terms.size === 0) return previous;
  const answers = previous.message.sender_id !== statement.message.sender_id && isQuestion(previous);
  // 22:15 or -62, by itself, is about whatever was said last.
  const isBareFigure =
    figuresIn(statement.terms).length > 0 &&
    statement.terms.size <= MAX_TERMS_OF_A_FIGURE &&
    !standsAlone(statement);
  return answers || isBareFigure ? previous : undefined;
}

function inAnswerTo(statement: Statement, prompt: Statement | undefined): Statement {
  if (isQuestion(statement)) return statement;
  const explanation = prompt && asksForCause(prompt) ? asExplanation(statement, prompt) : statement;
  // Only the question shows that this is given as the cause.
  if (prompt && explanation.signals.size > statement.signals.size) return { ...explanation, prompt };
  const alone = withoutYes(statement);
  return prompt && !standsAlone(alone) ? { ...statement, prompt } : alone;
}

function asExplanation(statement: Statement, lead: Statement): Statement {
  const { signals } = statement;
  if (isQuestion(statement) || hasAny(signals, 'denial', 'guess', 'intent')) return statement;
  const namesCause = [CAUSE, ANY_CAUSE].some((cue) => cue.test(fold(lead.quote)));
  const added: Signal[] = [
    ...(namesCause && hasAny(signals, 'damage', 'link') ? (['cause'] as const) : []),
    ...(isQuestion(lead) ? [] : (['revelation'] as const)),
  ];
  return { ...statement, signals: new Set([...signals, ...added]) };
}

function asksForCause(prompt: Statement): boolean {
  const text = fold(prompt.quote);
  return isQuestion(prompt) && ANY_CAUSE.test(text) && OPEN_QUESTION.test(text);
}

/** Quoting a question takes a place in the report, so it is kept only for an answer that is empty without it. */
function standsAlone(statement: Statement): boolean {
  const { quote, signals, terms } = statement;
  if (isYesOrNo(statement)) return false;
  const namesItsStep = hasAny(signals, 'stopped', 'containment', 'resumed', 'disposition');
  return namesItsStep || terms.size >= MIN_TERMS_ALONE || lotsIn(quote).length > 0;
}

/** Without its question, the 可以 of 可以，兩批已經改排 would only puzzle. */
function withoutYes(statement: Statement): Statement {
  const { quote } = statement;
  const [opener = ''] = clausesOf(sentencesOf(quote)[0] ?? '');
  const rest = quote.slice(opener.length).replace(/^… /, '');
  return rest !== '' && isBare(opener, YES) ? { ...statement, quote: rest } : statement;
}

/** A lone yes or no says nothing, unless it answers a question or contradicts someone. */
function isIdleAnswer({ quote, prompt, signals }: Statement): boolean {
  if (prompt && (isQuestion(prompt) || signals.has('denial'))) return false;
  return isBare(quote, YES) || isBare(quote, NO);
}
