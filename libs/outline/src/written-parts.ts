// The parts that a writer wrote, each statement with its citations and whatever is in doubt.
import { MISSING_LABEL, STATUS_LABELS } from '#libs/contracts';
import type { Block, Cell, Statement, Wording } from '#libs/report-document';
import type { Material } from './material.js';
import type { Heading, Part, Passage } from './templates/template.js';

export const summary: Part = {
  key: 'summary',
  field: 'summary',
  heading: { 'zh-TW': '事件摘要', en: 'Summary' },
  blocks: (material) => citedText('summary', material),
};

export const timeline: Part = {
  key: 'timeline',
  field: 'timeline',
  heading: { 'zh-TW': '事件時間軸', en: 'Timeline' },
  blocks({ report, statements, words }) {
    const rows = report.content.timeline.events.map(({ time, description, sources }, index) => [
      time,
      statements.at(`timeline.events.${index}`, description, sources),
    ]);
    return table([words.say('時間', 'Time'), words.say('事件', 'Event')], rows, words);
  },
};

export const participants: Part = {
  key: 'participants',
  field: 'participants',
  heading: { 'zh-TW': '參與人員', en: 'Participants' },
  blocks({ report, statements, words }) {
    const rows = report.content.participants.members.map(({ name, role }, index) => [
      name,
      statements.at(`participants.members.${index}`, role),
    ]);
    return table([words.say('姓名', 'Name'), words.say('角色', 'Role')], rows, words);
  },
};

export const resolutionProcess: Part = {
  key: 'resolution_process',
  field: 'resolution_process',
  heading: { 'zh-TW': '處理過程', en: 'Resolution process' },
  blocks: (material) => citedText('resolution_process', material),
};

export const currentStatus: Part = {
  key: 'current_status',
  field: 'current_status',
  heading: { 'zh-TW': '目前狀態', en: 'Current status' },
  blocks({ snapshot, report, statements, words }) {
    const status = words.label(STATUS_LABELS[snapshot.room.status]);
    return [
      { kind: 'prose', text: words.labelled(words.say('狀態', 'Status'), status) },
      ...(unlessEmpty(statements.at('current_status', report.content.current_status.description)) ?? []),
    ];
  },
};

export const finalResolution: Part = {
  key: 'final_resolution',
  field: 'final_resolution',
  heading: { 'zh-TW': '最終處置結果', en: 'Final resolution' },
  blocks: (material) =>
    material.report.content.final_resolution.has_resolution ? citedText('final_resolution', material) : [],
};

interface PassageOptions extends Heading, Passage {
  /** Whether the document answers the question elsewhere, so that an empty passage leaves no gap. */
  unless?: (material: Material) => boolean;
}

/** A statement of the template's own. While it is empty, it says 待補. */
export function passage({ heading, unless, ...asked }: PassageOptions): Part {
  const { key } = asked;
  return {
    key,
    heading,
    passage: asked,
    blocks(material) {
      const { content = '', sources } = material.report.content.passages?.[key] ?? {};
      const written = unlessEmpty(material.statements.at(`passages.${key}`, content, sources));
      return written ?? (unless?.(material) ? [] : [gap(material.words), ...hint(asked, material)]);
    },
  };
}

/** For whoever fills the gap, perhaps in Word, where nothing else says what belongs there. */
function hint({ asks }: Passage, { report, words }: Material): Block[] {
  const text = words.labelled(words.say('應填寫', 'To give here'), words.label(asks));
  return report.edition?.approved ? [] : [{ kind: 'note', text }];
}

/** Says 待補 where the part would have been left out. */
export function required(part: Part): Part {
  return {
    ...part,
    blocks(material) {
      const blocks = part.blocks(material);
      return blocks.length > 0 ? blocks : [gap(material.words)];
    },
  };
}

function citedText(
  field: 'summary' | 'resolution_process' | 'final_resolution',
  { report, statements, words }: Material,
): Block[] {
  const { content, sources } = report.content[field];
  return unlessEmpty(statements.at(field, content, sources)) ?? [nothing(words)];
}

function table(headings: string[], rows: Cell[][], words: Wording): Block[] {
  return [rows.length === 0 ? nothing(words) : { kind: 'table', headings, rows }];
}

function unlessEmpty(statement: Statement): Block[] | undefined {
  return statement.lines.length > 0 || statement.doubt ? [{ kind: 'statement', statement }] : undefined;
}

function nothing(words: Wording): Block {
  return { kind: 'note', text: words.say('（無相關記錄）', '(Nothing recorded)') };
}

function gap(words: Wording): Block {
  return { kind: 'gap', text: words.label(MISSING_LABEL) };
}
