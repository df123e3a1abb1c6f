import { STATUS_LABELS } from '#libs/contracts';
import type { Snapshot } from '../../collect/snapshot.js';
import type { Block, Cell, Section, Statement } from '../report-document.js';
import { Wording } from '../wording.js';
import type { OutlinedReport } from './outlined-report.js';
import { Statements } from './statements.js';

/** The sections that a writer wrote, each statement with its citations and whatever is in doubt. */
export function writtenSections(
  snapshot: Snapshot,
  { content, checks, language }: OutlinedReport,
): Section[] {
  const words = new Wording(language);
  const statements = new Statements(snapshot, checks, words);
  const nothing: Block = { kind: 'note', text: words.say('（無相關記錄）', '(Nothing recorded)') };

  const passage = (path: 'summary' | 'resolution_process' | 'final_resolution'): Block[] =>
    unlessEmpty(statements.at(path, content[path].content, content[path].sources)) ?? [nothing];
  const table = (headings: string[], rows: Cell[][]): Block[] => [
    rows.length === 0 ? nothing : { kind: 'table', headings, rows },
  ];

  const events = content.timeline.events.map(({ time, description, sources }, index) => [
    time,
    statements.at(`timeline.events.${index}`, description, sources),
  ]);
  const members = content.participants.members.map(({ name, role }, index) => [
    name,
    statements.at(`participants.members.${index}`, role),
  ]);
  const status = words.labelled(
    words.say('狀態', 'Status'),
    words.label(STATUS_LABELS[snapshot.room.status]),
  );

  return [
    { heading: words.say('事件摘要', 'Summary'), blocks: passage('summary') },
    {
      heading: words.say('事件時間軸', 'Timeline'),
      blocks: table([words.say('時間', 'Time'), words.say('事件', 'Event')], events),
    },
    {
      heading: words.say('參與人員', 'Participants'),
      blocks: table([words.say('姓名', 'Name'), words.say('角色', 'Role')], members),
    },
    { heading: words.say('處理過程', 'Resolution process'), blocks: passage('resolution_process') },
    {
      heading: words.say('目前狀態', 'Current status'),
      blocks: [
        { kind: 'prose', text: status },
        ...(unlessEmpty(statements.at('current_status', content.current_status.description)) ?? []),
      ],
    },
    ...(content.final_resolution.has_resolution
      ? [{ heading: words.say('最終處置結果', 'Final resolution'), blocks: passage('final_resolution') }]
      : []),
  ];
}

function unlessEmpty(statement: Statement): Block[] | undefined {
  return statement.lines.length > 0 || statement.doubt ? [{ kind: 'statement', statement }] : undefined;
}
