import { cue } from './cues/cue.js';
import { PLAN } from './cues/stance.js';
import { DEADLINE, LATER } from './cues/time.js';
import { hasAny } from './signals.js';
import type { Statement } from './statement.js';
import { fold } from './text/fold.js';

const COMPLETED = cue(
  `已(?!經?(?:安排|規劃|排定|要求|指派|決定))|[了畢](?:[,;.。 ]|$)|完成(?![日期時])`,
  `(?:was|were|has been|have been|has|have) (?!planned|scheduled|asked|requested|ordered|agreed|decided|assigned)\\w{2,12}ed`,
);

const PLANNED = cue(`預[計定]|將|計[畫劃]|規劃|[會要]|待|後續`, `will|plan\\w*|to be|scheduled|due`);

const FOR_NOW = cue(
  `暫時|臨時|暫用|先[用頂撐降改]|頂著|撐[到著]|應急`,
  `for now|temporar\\w+|workaround|stopgap|bypass\\w*|until`,
);

/** Nothing in it has happened yet. */
export function isPlan({ quote, signals }: Pick<Statement, 'quote' | 'signals'>): boolean {
  const text = fold(quote);
  if (
    COMPLETED.test(text) ||
    hasAny(signals, 'done', 'deed', 'reached', 'resumed', 'cause', 'link', 'damage', 'fault')
  )
    return false;
  if (DEADLINE.test(text)) return true;
  if (signals.has('normal')) return false;
  if (LATER.test(text) && PLAN.test(text)) return true;
  return !signals.has('measurement') && hasAny(signals, 'intent', 'request', 'plan');
}

export function isStopgap({ quote }: Statement): boolean {
  return FOR_NOW.test(fold(quote));
}

export function claimsDone(sentence: string): boolean {
  const text = fold(sentence);
  return COMPLETED.test(text) && !PLANNED.test(text) && !DEADLINE.test(text);
}
