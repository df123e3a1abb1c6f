import type { ReportConfig } from '#libs/config';
import type { Snapshot } from '../../../collect/snapshot.js';
import { DATA_CLOSES, DATA_OPENS } from './data-text.js';
import { CLOSING, FULL_INSTRUCTIONS, SHORT_INSTRUCTIONS, TERSE_CLOSING } from './instructions.js';
import { factLines, fileLines, memberLines } from './room-lines.js';
import { estimateTokens, fairCap, fitList, lineTokens, sum } from './token-budget.js';
import { Transcript } from './transcript.js';

/** `simple` has fewer rules and asks for a shorter answer. */
export type PromptStyle = 'full' | 'simple';
export type PromptLimits = Pick<ReportConfig, 'maxMessages' | 'maxPromptTokens'>;

/** The least that holds the instructions and something to report on; the settings allow no less. */
export const MIN_PROMPT_TOKENS = 1500;

/** Of the room left by the instructions, what the transcript can count on when not everything fits. */
const TRANSCRIPT_SHARE = 0.65;

type Sections = Record<'facts' | 'members' | 'messages' | 'files', readonly string[]>;

/** The whole query for one room, never above `maxPromptTokens`. */
export function buildPrompt(snapshot: Snapshot, style: PromptStyle, limits: PromptLimits): string {
  const affordsFull = estimateTokens(FULL_INSTRUCTIONS) <= limits.maxPromptTokens / 3;
  const instructions = style === 'full' && affordsFull ? FULL_INSTRUCTIONS : SHORT_INSTRUCTIONS;
  const closing = style === 'full' ? CLOSING : TERSE_CLOSING;

  const frame = assemble(instructions, { facts: [], members: [], messages: [], files: [] }, closing);
  const budget = limits.maxPromptTokens - estimateTokens(frame);
  return assemble(instructions, fitSections(snapshot, limits.maxMessages, budget), closing);
}

function fitSections(snapshot: Snapshot, maxMessages: number, budget: number): Sections {
  const transcript = new Transcript(snapshot, maxMessages);
  const lists = [factLines(snapshot), memberLines(snapshot), fileLines(snapshot)];

  const reserved = Math.min(tokensOf(transcript.lines), Math.ceil(budget * TRANSCRIPT_SHARE));
  const listBudget = fairCap(lists.map(tokensOf), budget - reserved);
  const [facts = [], members = [], files = []] = lists.map((lines) => fitList(lines, listBudget));
  const messages = transcript.within(budget - tokensOf([...facts, ...members, ...files]));
  return { facts, members, messages, files };
}

function tokensOf(lines: readonly string[]): number {
  return sum(lines.map(lineTokens));
}

function assemble(instructions: string, sections: Sections, closing: string): string {
  return [
    instructions,
    '',
    DATA_OPENS,
    '## 事件資訊',
    ...sections.facts,
    '## 參與人員',
    ...sections.members,
    '## 對話記錄',
    ...sections.messages,
    '## 附件清單',
    ...(sections.files.length > 0 ? sections.files : ['（無）']),
    DATA_CLOSES,
    '',
    closing,
  ].join('\n');
}
