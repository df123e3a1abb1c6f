import { type Evidence, gives } from '../room/evidence.js';
import { termsOf, tokensOf } from '../text/wording.js';
import { isLongCode, seriesOf } from '../values/codes.js';
import { agrees, isSameSort } from '../values/compare.js';
import type { Code, Span, Value } from '../values/value.js';
import type { Clause } from './claim.js';
import { type Fit, RELATED } from './fit.js';

// In "07 報廢 12 片，08 放行" each LOT has its share of the message: its own quantity and disposition.

interface Share extends Span {
  codes: Value[];
}

const LIST_LINK = /^(?:[ ,，、/&+批跟和与及]|and|lot|还有)*$/;
const UP_TO_LAST_BREAK = /^.*(?:[,，。;\n]|\. )/s;
/** A chat puts a space for a comma. In "L-5 先停 膠留給 L-3", the last phrase leads up to the next code. */
const UP_TO_LEAD_IN = /^.*\S (?=\p{sc=Han}*(?:[给到至的从往]|[改换][走用做跑成为上]?) ?$)/su;
const PARTICLES = /[了啦喔吧啊批]/g;
/** What follows these words is said of the other LOTs too. */
const OF_ALL =
  /[^\d ][ ,，][都皆均]|[两二三四]批|一起|一共|合计|也|\b(?:both|all (?:of them|three|four|lots)|total|same|too|also)\b/;

/** What the clause says of this code, the message says of another of its series. */
export function isSaidOfAnother(fit: Fit, message: Evidence, code: Code, clause: Clause): boolean {
  const shares = sharesOf(message, code);
  const isNamedBy =
    (values: readonly Value[]) =>
    ({ codes }: Share): boolean =>
      codes.some((given) => values.some((one) => agrees(one, given, message.setting)));
  const own = shares.filter(isNamedBy([code]));
  const others = shares.filter(
    (share) => !isNamedBy(clause.values)(share) && !OF_ALL.test(message.text.slice(share.start, share.end)),
  );
  if (own.length === 0 || others.length === 0) return false;

  const bestFitOf = (some: Share[]): number =>
    Math.max(...some.map((share) => fit.overall(clause, partOf(message, share), code)));
  return bestFitOf(others) > 1.5 * bestFitOf(own) + RELATED;
}

/** The figure that the clause gives this LOT, the messages give another. Several are paired in the order written. */
export function hasFigureOfAnother(sources: readonly Evidence[], code: Code, { values }: Clause): boolean {
  const codes = values.filter((value) => value.kind === 'code' && isSameSort(code, value));
  const figures = values.filter((value) => value.kind === 'quantity');
  const isOfAnother = (figure: Value): boolean => {
    const givers = sources.filter((message) => gives(message, figure));
    return (
      givers.length > 0 &&
      givers.every((message) => {
        const shares = sharesOf(message, code).filter((share) => gives(partOf(message, share), figure));
        return (
          shares.length > 0 &&
          !shares.some((share) => share.codes.some((one) => agrees(code, one, message.setting)))
        );
      })
    );
  };
  if (codes.length === 1) return isLongCode(code) && figures.length > 0 && figures.every(isOfAnother);
  const figure = codes.length === figures.length ? figures[codes.indexOf(code)] : undefined;
  return figure !== undefined && isOfAnother(figure);
}

function sharesOf({ text, values }: Evidence, code: Code): Share[] {
  const isOfSeries = (value: Value): boolean =>
    isSameSort(code, value) &&
    (isLongCode(code) || (value.kind === 'code' && seriesOf(value) === seriesOf(code)));
  const codes = values.filter((value) => value.start >= 0 && !value.doubtful && isOfSeries(value));
  // Words usually follow their code, but not in 報廢 07 放行 08.
  const isSilent = (part: string): boolean => !/[\p{L}\d]/u.test(part.replace(PARTICLES, ''));
  const wordsLead = isSilent(text.slice(codes.at(-1)?.end)) && !isSilent(text.slice(0, codes[0]?.start));
  const shares: Share[] = [];
  for (const next of codes) {
    const last = shares.at(-1);
    const from = last?.codes.at(-1)?.end ?? 0;
    const between = text.slice(from, next.start);
    if (last && LIST_LINK.test(between)) {
      last.codes.push(next);
      continue;
    }
    const kept = UP_TO_LAST_BREAK.exec(between) ?? UP_TO_LEAD_IN.exec(between);
    const cut = from + (kept?.[0].length ?? (wordsLead ? 0 : between.length));
    if (last) last.end = cut;
    shares.push({ start: last ? cut : 0, end: text.length, codes: [next] });
  }
  return shares;
}

function partOf(message: Evidence, { start, end }: Span): Evidence {
  const terms = [...termsOf(tokensOf(message.text.slice(start, end)))];
  return {
    ...message,
    values: message.values.filter((value) => value.start >= start && value.start < end),
    terms: new Set(terms.filter((term) => message.terms.has(term))),
    context: undefined,
  };
}
