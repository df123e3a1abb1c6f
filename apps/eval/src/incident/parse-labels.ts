import { FACT_KINDS, type ForbiddenClaim, type KeyFact, type Terms } from './incident.js';
import { type Line, mistakeAt } from './sections.js';

export function parseFact(line: Line): KeyFact {
  const [, word, sources, label, terms] = /^(\S+)\s+@(\d+(?:,\d+)*)\s+(.+?)\s*=(.+)$/.exec(line.text) ?? [];
  if (!sources || !label || !terms) throw mistakeAt(line, 'expected "kind @12 label = term & term|other"');
  const kind = FACT_KINDS.find((known) => known === word);
  if (!kind) throw mistakeAt(line, `the kind must be one of ${FACT_KINDS.join(', ')}`);
  return { kind, label, sources: sources.split(',').map(Number), terms: parseTerms(line, terms) };
}

export function parseForbidden(line: Line): ForbiddenClaim {
  const [, kind, label, terms] = /^(\S+)\s+(.+?)\s*=(.+)$/.exec(line.text) ?? [];
  if ((kind !== 'cause' && kind !== 'claim') || !label || !terms) {
    throw mistakeAt(line, 'expected "cause label = terms" or "claim label = terms"');
  }
  return { kind, label, terms: parseTerms(line, terms) };
}

function parseTerms(line: Line, text: string): Terms {
  const terms = text.split(/[&＆]/).map((group) => group.split(/[|｜]/).map((term) => term.trim()));
  if (terms.flat().some((term) => /^[\s-]*$/.test(term))) {
    throw mistakeAt(line, 'an empty term would match anything');
  }
  return terms;
}
