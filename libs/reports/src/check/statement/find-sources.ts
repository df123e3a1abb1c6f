import { gives, type Source } from '../room/evidence.js';
import { sizeOf } from '../text/wording.js';
import { isSameSort } from '../values/compare.js';
import type { Value } from '../values/value.js';
import type { Clause } from './claim.js';
import { Comparison, RELATED } from './comparison.js';
import type { Fit } from './fit.js';

const CANDIDATES = 24;
/** To be cited for its words alone, a message must newly account for this many, and for this share of the clause. */
const MIN_GAIN = 0.9;
const MIN_GAIN_SHARE = 0.15;
/** People leave out what was said this few messages before or after. */
const NEIGHBOURHOOD = 2;
const MAX_ROUNDS = 6;

/** The statement beside its sources, with those that it lacked added and the wrong ones that they replace removed. */
export function withSourcesFound(
  fit: Fit,
  cited: readonly Source[],
  toldElsewhere: ReadonlySet<number>,
): Comparison {
  const compare = (sources: readonly Source[]): Comparison => new Comparison(fit, sources, toldElsewhere);
  let comparison = compare(cited);
  // Until a round finds nothing, so that checking a checked report changes nothing.
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const before = comparison.sources;
    for (const clause of [
      ...fit.claim.clauses,
      ...(fit.claim.when.length > 0 ? [comparison.heading()] : []),
    ]) {
      const found = bestAddition(fit, comparison, clause);
      if (found) comparison = compare([...comparison.sources, found]);
    }
    if (comparison.sources === before) break;

    for (const source of before) {
      const without = compare(comparison.sources.filter((other) => other !== source));
      if (isIdle(fit, source, without.sources) && without.missing().length === comparison.missing().length)
        comparison = without;
    }
  }
  return comparison;
}

function bestAddition(fit: Fit, comparison: Comparison, clause: Clause): Source | undefined {
  const { room, claim } = fit;
  const sources = comparison.sourcesOf(clause);
  const missing = comparison.missingIn(clause);
  const allMissing = comparison.missing();
  const bestFit = Math.max(0, ...sources.map((source) => fit.overall(clause, source)));
  const main = sources.filter((source) => bestFit >= RELATED && fit.overall(clause, source) === bestFit);
  const context = new Set(
    missing.flatMap((value) => main.flatMap((source) => contextFor(value, source, room.sources))),
  );
  const isHeading = clause.values === claim.when;

  const isAcceptable = (candidate: Source): boolean => {
    const supplied = allMissing.filter((value) => gives(candidate, value));
    const overrules = (value: Value): boolean => {
      const home = claim.clauses.find(({ values }) => values.includes(value)) ?? comparison.heading();
      const rivalry = comparison.rivalry(value, home);
      return rivalry === 0 || fit.overall(home, candidate, value) > 1.3 * rivalry + 0.2;
    };
    if (!supplied.every(overrules)) return false;

    const wording = fit.wording(clause.tokens, candidate);
    const own = supplied.filter((value) => missing.includes(value) && value.kind !== 'date');
    const isAboutIt = (value: Value): boolean =>
      wording >= Math.min(MIN_GAIN, 0.3 * sizeOf(clause.tokens) + 0.1) ||
      fit.overall(clause, candidate, value) >= MIN_GAIN;
    if (own.some((value) => context.has(candidate) || isAboutIt(value))) return true;

    const least = Math.max(sources.length === 0 ? RELATED : MIN_GAIN, MIN_GAIN_SHARE * sizeOf(clause.tokens));
    const known =
      sources.length === 0 ? [] : [...sources, ...room.facts.filter(({ isGeneral }) => isGeneral)];
    return (
      !isHeading &&
      fit.wording(clause.tokens, candidate, known) >= least &&
      fit.overall(clause, candidate) > bestFit
    );
  };

  return [
    ...new Set([...room.search(clause.tokens, [...claim.when, ...clause.values], CANDIDATES), ...context]),
  ]
    .filter((candidate) => !comparison.sources.includes(candidate))
    .map((candidate) => ({ candidate, score: fit.overall(clause, candidate) }))
    .sort((a, b) => b.score - a.score)
    .find(({ candidate }) => isAcceptable(candidate))?.candidate;
}

/** Where a value that a message takes as understood was said: close by, or for a LOT or machine, when last one was named. */
function contextFor(value: Value, source: Source, all: readonly Source[]): Source[] {
  if (value.kind === 'time' || value.kind === 'date') return [];
  const { position, message } = source;
  const close = all.slice(Math.max(0, position - NEIGHBOURHOOD), position + NEIGHBOURHOOD + 1);
  const repliedTo = all.find((other) => other.message.seq === message.reply_to_seq);
  const lastNamed =
    value.kind === 'code' || value.kind === 'label'
      ? all.findLast(
          (other) =>
            other.position < position &&
            other.values.some((given) => !given.doubtful && isSameSort(value, given)),
        )
      : undefined;
  return [repliedTo, lastNamed, ...close]
    .filter((other) => other !== undefined)
    .filter((other) => gives(other, value));
}

/** It accounts for nothing that the others do not, and no clause comes from it. */
function isIdle(fit: Fit, source: Source, others: readonly Source[]): boolean {
  const { clauses, tokens } = fit.claim;
  const isMain = (clause: Clause): boolean => {
    const own = fit.overall(clause, source);
    return own >= MIN_GAIN && others.every((other) => own >= 0.7 * fit.overall(clause, other));
  };
  return (
    !clauses.some((clause) => clause.inline.includes(source.message.seq) || isMain(clause)) &&
    fit.wording(tokens, source, others) < MIN_GAIN
  );
}
