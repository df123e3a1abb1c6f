import type { ReportContent, StatementCheck } from '#libs/contracts';
import type { Incident, KeyFact } from '../incident/incident.js';
import { makesClaim } from './forbidden.js';
import { meets } from './matching.js';
import { citingStatements, writtenSentences } from './statements.js';

export interface Share {
  count: number;
  of: number;
}

export interface Score {
  recall: Share;
  cited: Share;
  validInDraft: Share;
  validAfterCheck: Share;
  missed: KeyFact[];
  forbidden: { label: string; sentence: string }[];
}

/** A report's content with the `sources` to be judged, and the checker's verdicts on it. */
export interface Version {
  content: ReportContent;
  checks: StatementCheck[];
}

const NOTHING: Share = { count: 0, of: 0 };

export function scoreReport(incident: Incident, draft: Version, final: Version): Score {
  const { facts, forbidden, snapshot } = incident;
  const sentences = writtenSentences(final.content);
  const missed = facts.filter(({ terms }) => !sentences.some((sentence) => meets(sentence, terms)));
  const cited = new Set(citingStatements(final.content).flatMap(({ sources }) => sources));
  return {
    recall: { count: facts.length - missed.length, of: facts.length },
    cited: shareOf(snapshot.messages, ({ seq }) => cited.has(seq)),
    validInDraft: citationValidity(draft),
    validAfterCheck: citationValidity(final),
    missed,
    forbidden: forbidden.flatMap((claim) => {
      const sentence = sentences.find((candidate) => makesClaim(candidate, claim));
      return sentence === undefined ? [] : { label: claim.label, sentence };
    }),
  };
}

/** No fact is recalled. There are no citations to judge, so the other totals are left as they are. */
export function scoreFailure({ facts }: Incident): Score {
  return {
    recall: { count: 0, of: facts.length },
    cited: NOTHING,
    validInDraft: NOTHING,
    validAfterCheck: NOTHING,
    missed: [],
    forbidden: [],
  };
}

/** The checker also passes a statement whose sources it had to find or replace, which is no credit to the writer. */
function citationValidity({ content, checks }: Version): Share {
  return shareOf(citingStatements(content), ({ path, sources }) => {
    const check = checks.find((candidate) => candidate.path === path);
    return check?.verdict === 'matched' && sameMembers(sources, check.sources);
  });
}

function sameMembers(some: number[], others: number[]): boolean {
  return some.every((seq) => others.includes(seq)) && others.every((seq) => some.includes(seq));
}

function shareOf<Item>(items: Item[], counts: (item: Item) => boolean): Share {
  return { count: items.filter(counts).length, of: items.length };
}
