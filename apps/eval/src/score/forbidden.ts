import type { ForbiddenClaim } from '../incident/incident.js';
import { meets } from './matching.js';

const BLAME = '原因|真因|根因|主因|肇因|導致|造成|引起|起因|所致|cause|due to|because|result of|root'.split(
  '|',
);

const DOUBT_OR_DENIAL = [
  '排除|不是|並非|而非|無關|沒問題|沒有問題|未發現|不實|未採|不採|不予|尚未|不明|未明|找不到|未確認',
  '懷疑|疑似|猜|推測|可能|會不會|是否|該不會|八成|我賭',
  "ruled out|not the|not a cause|not yet|was not|were not|wasn't|unrelated|no change|disregard|unconfirmed",
  'suspect|guess|thought|probabl|possibl|could be|might|doubt',
].flatMap((words) => words.split('|'));

/** A good report names the false leads that were ruled out, so a sentence that doubts or denies claims nothing. */
export function makesClaim(sentence: string, { kind, terms }: ForbiddenClaim): boolean {
  return meets(sentence, kind === 'cause' ? [...terms, BLAME] : terms) && !meets(sentence, [DOUBT_OR_DENIAL]);
}
