import { agrees, isSameSort } from '../values/compare.js';
import type { Value } from '../values/value.js';
import type { Source } from './evidence.js';

export interface Correction {
  by: Source;
  right: Value;
  /** The message that has the wrong value. */
  of: Source;
}

const ERRATUM =
  /更正|修正一下|笔误|口误|[打写抄讲说看算记报数][错]|才对|^\* ?\d|correction|typo|\bi meant?\b|make that|\bmis(?:typed|read|counted|spoke)|^(?:sorry|oops|actually|抱歉|不对)/;
/** Without this, a figure is corrected only where it is named as wrong. */
const PLAIN_ERRATUM =
  /^.{0,12}(?:更正|笔误|口误|[打写抄讲说看算记报数]错(?:[了字行]|[ ,，是])|correction|typo|\bi meant?\b|make that)|才对|^\* ?\d/;
/** These correct only the figure that follows at once, and only one of about its size that was just given. */
const SECOND_THOUGHT =
  /^(?:sorry|oops|actually|wait|recount(?:ed)?|抱歉|不好意思|不对|改一下|修正(?:一下)?|重[算数点]了?(?:一[下次])?)[ ,，:]*(?:应该是|是|it'?s)? ?$/;
const REJECTS = /(?:不是|而非|并非|\bnot) ?(?:lot ?)?$/;
const AFFIRMS = /(?<!不)是 ?$|\b(?:it's|is|was) $/;
/** How many messages back the wrong value is looked for, when it is named or has a unit, and when not. */
const LOOK_BACK = 200;
const LOOK_BACK_UNNAMED = 10;
/** A pasted table is no correction. */
const MAX_VALUES = 12;

/** Each value in the chat that a message puts right, with what does. */
export function correctionsIn(sources: readonly Source[]): Map<Value, Correction> {
  const corrections = new Map<Value, Correction>();
  for (const by of sources) {
    const written = writtenIn(by);
    if (written.length === 0 || written.length > MAX_VALUES) continue;
    const follows = (words: RegExp, { start }: Value): boolean =>
      words.test(by.text.slice(Math.max(0, start - 10), start));
    const rejected = written.filter((value) => follows(REJECTS, value) && by.text[value.end] !== '的');
    const offered = written.filter((value) => !rejected.includes(value));

    for (const wrong of rejected) {
      const alike = offered.filter((one) => isSameSort(wrong, one));
      const right =
        likeliestSlip(alike, wrong) ?? alike.findLast(({ start }) => start < wrong.start) ?? alike[0];
      if (!right || !(ERRATUM.test(by.text) || follows(AFFIRMS, right))) continue;
      const earlier = before(by, sources, LOOK_BACK).flatMap((source) =>
        writtenIn(source)
          .filter((value) => agrees(wrong, value, source.setting) && isSameSort(right, value))
          .map((value) => ({ value, of: source })),
      );
      // A code, or a small number, is rightly said of other things too.
      const isDistinctive = wrong.kind === 'quantity' && String(wrong.amount).length > 2;
      for (const { value, of } of [
        { value: wrong, of: by },
        ...(isDistinctive ? earlier : earlier.slice(-1)),
      ])
        corrections.set(value, { by, right, of });
    }

    const isPlain = PLAIN_ERRATUM.test(by.text);
    const rights = offered.filter(({ start }) => isPlain || SECOND_THOUGHT.test(by.text.slice(0, start)));
    if (rejected.length > 0 || rights.length === 0) continue;
    const originals = before(by, sources, LOOK_BACK).filter(({ message }) =>
      by.message.reply_to_seq === null
        ? message.sender_id === by.message.sender_id
        : message.seq === by.message.reply_to_seq,
    );
    for (const right of rights) {
      const isNear = ({ position }: Source): boolean =>
        by.message.reply_to_seq !== null || by.position - position <= LOOK_BACK_UNNAMED;
      const alikeIn = (source: Source): Value[] =>
        writtenIn(source).filter(
          (value) =>
            isSameSort(right, value) &&
            (isPlain
              ? isNear(source) || (hasUnit(right) && hasUnit(value) && isClose(value, right))
              : isNear(source) && isClose(value, right)),
        );
      const of = originals.findLast((source) => alikeIn(source).length > 0);
      const wrong = of && likeliestSlip(alikeIn(of), right);
      if (wrong && !agrees(right, wrong, by.setting)) corrections.set(wrong, { by, right, of });
    }
  }
  return corrections;
}

/** The only one, or of several figures the only one of about the same size. */
function likeliestSlip(values: Value[], other: Value): Value | undefined {
  const likely = values.length > 1 ? values.filter((value) => isClose(value, other)) : values;
  return likely.length === 1 ? likely[0] : undefined;
}

function isClose(a: Value, b: Value): boolean {
  return a.kind === 'quantity' && b.kind === 'quantity' && Math.abs(Math.log2(a.amount / b.amount)) < 1;
}

function hasUnit(value: Value): boolean {
  return value.kind === 'quantity' && value.unit !== null;
}

function writtenIn({ values }: Source): Value[] {
  return values.filter(({ kind, start, doubtful }) => start >= 0 && !doubtful && kind !== 'person');
}

function before({ position }: Source, sources: readonly Source[], count: number): Source[] {
  return sources.slice(Math.max(0, position - count), position);
}
