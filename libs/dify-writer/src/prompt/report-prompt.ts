import type { Coverage, Language } from '#libs/contracts';
import type { Template } from '#libs/outline';
import type { Snapshot } from '#libs/snapshot';
import type { Digester } from '../digest/digester.js';
import { fenced } from './data-text.js';
import { CLOSINGS, instructionsFor } from './instructions.js';
import { LABELS } from './labels.js';
import { factLines, fileLines, memberLines } from './room-lines.js';
import { estimateTokens, fairCap, fitList, tokensOf } from './token-budget.js';
import { Transcript } from './transcript.js';

/** `simple` has fewer rules and asks for a shorter answer; `insistent` dwells on the language. */
export type PromptStyle = keyof typeof CLOSINGS;

interface Settings {
  language: Language;
  template: Template;
  /** The messages that seem to answer the template's passages. A long room keeps them word for word. */
  answers: readonly number[];
  maxTokens: number;
  maxMessages: number;
}

type Sections = Record<'facts' | 'members' | 'messages' | 'files', readonly string[]>;

const STYLES = Object.keys(CLOSINGS) as PromptStyle[];
const NO_SECTIONS: Sections = { facts: [], members: [], messages: [], files: [] };

/** Of the room left by the instructions, what the transcript can count on when not everything fits. */
const TRANSCRIPT_SHARE = 0.65;

/** The query for one room's report, never above `maxTokens`. Its styles share their data, and so their digests. */
export class ReportPrompt {
  private constructor(
    private readonly settings: Settings,
    private readonly sections: Sections,
    readonly coverage: Coverage,
  ) {}

  static async build(snapshot: Snapshot, digester: Digester, settings: Settings): Promise<ReportPrompt> {
    const { language, answers, maxTokens, maxMessages } = settings;
    const frames = STYLES.map((style) => estimateTokens(assemble(style, NO_SECTIONS, settings)));
    const budget = maxTokens - Math.max(...frames);

    const transcript = new Transcript(snapshot, language, maxMessages);
    const lists = [factLines, memberLines, fileLines].map((linesOf) => linesOf(snapshot, language));
    const reserved = Math.min(transcript.tokensWanted, Math.ceil(budget * TRANSCRIPT_SHARE));
    const listBudget = fairCap(lists.map(tokensOf), budget - reserved);
    const [facts = [], members = [], files = []] = lists.map((lines) => fitList(lines, listBudget, language));

    const left = budget - tokensOf([...facts, ...members, ...files]);
    const { lines: messages, coverage } = await transcript.within(left, digester, answers);
    return new ReportPrompt(settings, { facts, members, messages, files }, coverage);
  }

  get maxTokens(): number {
    return this.settings.maxTokens;
  }

  query(style: PromptStyle): string {
    return assemble(style, this.sections, this.settings);
  }
}

function assemble(
  style: PromptStyle,
  sections: Sections,
  { language, template, maxTokens }: Settings,
): string {
  const labels = LABELS[language];
  const { full, short, shortest } = instructionsFor(template, language);
  const instructions = (style === 'simple' ? [short] : [full, short]).find(
    (text) => estimateTokens(text) <= maxTokens / 3,
  );
  const data = [
    `## ${labels.facts}`,
    ...sections.facts,
    `## ${labels.members}`,
    ...sections.members,
    `## ${labels.messages}`,
    ...sections.messages,
    `## ${labels.files}`,
    ...(sections.files.length > 0 ? sections.files : [labels.aside(labels.none)]),
  ];
  return fenced(instructions ?? shortest, data, CLOSINGS[style][language]);
}
