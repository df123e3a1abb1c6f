import { cue } from '../cues/cue.js';
import { HOLDS_BACK } from '../cues/stance.js';
import { fold } from './fold.js';
import { clausesOf } from './split.js';

const { raw } = String;

const COURTESY = cue(
  raw`(?:收到|了解|瞭解|明白|知道|知悉|謝謝|感謝|多謝|感恩|辛苦|麻煩|拜託|加油|早安|午安|晚安|稍等|抱歉|不好意思|不客氣|太好|太棒|漂亮|讚)(?:[了啦囉喔哦你您]|大家|各位){0,3}
   謝[啦囉了]|[好行][吧嘞]|很好|好[的喔哦啊滴]?(?!了)|[嗯恩喔哦哈呵蛤唉欸]{1,9}
   (?:大家|各位)(?:好|早安?)|早|3q|那個|[齁呃啊哇耶靠暈]{1,3}|是喔|應該的|原來如此|[貼贴]圖|等我?一下|(?:可以|能|麻煩|請|我)?(?:過來|幫忙|來|去)?看一?下嗎?
   (?:我|馬上|立刻){1,2}(?:過去|到|來|去|處理)(?:看看|看一下|看)?|\+1`,
  raw`ok(?:ay)?|k{1,2}|roger(?: that)?|(?:we |i )?copy(?: that)?|wilco|noted|ack|understood|understand
   (?:we |you )?got it|will do|on it|on my way|omw|thanks?(?: you)?(?: all| everyone| team| a lot)?|thx
   ty|np|sorry|please|hi|hello|hey|(?:good )?(?:morning|night)(?: all| everyone| team)?
   can you (?:take a look|come over)|all right|alright|well|oh|ha|ta|cheers|lovely|sticker|hmm{1,3}|wow|ugh|lol|brb
   good (?:call|catch)|fair enough|thanks for(?: \w+){1,4}|great|nice|cool|perfect|sounds good
   stand(?:ing)? by(?: 1)?|go ahead|over|say again|(?:did |do )?you (?:copy|read|get)(?: that| me)?|and
   so`,
);

const ONLY_COURTESIES = new RegExp(`^(?:(?:${COURTESY.source}) ?){0,3}$`);

/** An acknowledgement run into the sentence, as in 收到我去換 or "ok so it tripped". 收到新料 and "OK 品" are not. */
const RUN_IN = new RegExp(
  raw`^(?:@\S{1,40} )?(?:(?:收到|了解|好的)了?(?:[^\p{L}\p{N}]{1,9}(?=\p{L})|(?=[我那先已馬马謝谢]))|` +
    raw`(?:ok(?:ay)?|roger(?: that)?|noted|thanks|hey)(?: ?[-:–—] ?| ?(?=[我那先已]|(?:i|we|so|is|will|let's|then|the|now|just|nobody|don'?t|it|that|you|but)\b)))`,
  'iu',
);

/** The only courtesies that cannot be the end of the sentence before them, as 來看一下 can. */
const SIGN_OFF = cue(
  '^(?:收到|了解|瞭解|謝|感謝|多謝|感恩|辛苦|加油)',
  '^(?:roger|(?:we |i )?copy|over|thanks?|thx|ty|cheers|okay)',
);

const MAX_COURTESY_LENGTH = 60;

/** "Jack" or "this is Houston": who is addressed, or who is speaking. */
const ADDRESS = /^(?:(?:[Tt]his is )?[A-Z][a-z]+|\d{1,2})$/;
const NOT_A_NAME =
  /^(?:Yes|No|Nope|Negative|Affirm\w*|Correct|Done|Not|Never|Maybe|Probably|\w+(?:ed|ing|ly))$/;

/**
 * The sentence without the acknowledgements and thanks around it: empty when it holds nothing else.
 * @param followsContent something has been said before it, which a 等一下 would hold back.
 */
export function withoutCourtesies(sentence: string, followsContent: boolean): string {
  const clauses = clausesOf(sentence);
  const first = clauses.findIndex(
    (clause) => !isCourtesy(clause) || (followsContent && HOLDS_BACK.test(fold(clause))),
  );
  if (first === -1 || (isCall(clauses) && !isCourtesy(clauses[first] ?? ''))) return '';

  const named = first > 0 && isName(clauses[first] ?? '');
  const start = named ? clauses.findIndex((clause, index) => index > first && !isCourtesy(clause)) : first;
  const end = clauses.findLastIndex((clause) => !isCourtesy(clause) || !SIGN_OFF.test(fold(clause))) + 1;
  const kept = clauses.slice(Math.max(first, start), end).join('').trim().replace(RUN_IN, '');
  return end < clauses.length ? kept.replace(/[，,；;]$/, '') : kept;
}

function isCourtesy(clause: string): boolean {
  const words = fold(clause.replace(/@\S+(?: [A-Z][a-z]+)?/g, ''))
    .replace(/[^\p{L}\p{N}+]+/gu, ' ')
    .trim();
  if (words.length > MAX_COURTESY_LENGTH) return false;
  return (
    ONLY_COURTESIES.test(words) ||
    /^(?:谢谢|感谢|辛苦了?).{1,3}$|^(?:thanks|thank you|roger) \w+$|^(?:we |i )?copy (?:your|that)\b\D{0,30}$/.test(
      words,
    )
  );
}

function isCall(clauses: string[]): boolean {
  return (
    (clauses.length > 1 || clauses.join('').startsWith('This is')) &&
    clauses.every((clause) => isCourtesy(clause) || isName(clause)) &&
    clauses.some((clause) => isName(clause) && /[a-z]/.test(clause))
  );
}

function isName(clause: string): boolean {
  const words = clause.trim().replace(/[,.; -]{1,9}$/, '');
  return ADDRESS.test(words) && !NOT_A_NAME.test(words);
}
