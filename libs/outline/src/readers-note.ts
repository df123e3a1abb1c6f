// What the reader should know before trusting a report: who wrote it, from how much, and what was checked.
import {
  CHECK_LIMIT,
  type CitedMessage,
  type Coverage,
  type Localised,
  MISSING_LABEL,
  type StatementCheck,
  unconfirmedWarning,
} from '#libs/contracts';
import { type Block, counted, type Section, type Wording } from '#libs/report-document';
import type { Material } from './material.js';
import { isEdited, type OutlinedReport } from './outlined-report.js';

export const UNRESOLVED_WARNING: Localised = {
  'zh-TW': '注意:本報告生成時事件尚未結案',
  en: 'Note: the incident was still open when this report was made.',
};

export function warnings({ snapshot, report, words }: Material): Block[] {
  const { unconfirmed } = countDoubts(report);
  return [
    ...(snapshot.room.status === 'active' ? [UNRESOLVED_WARNING] : []),
    ...(unconfirmed > 0 ? [unconfirmedWarning(unconfirmed)] : []),
  ].map((warning) => ({ kind: 'warning', text: words.label(warning) }));
}

export function readersNote(
  { snapshot, report, words }: Material,
  cited: CitedMessage[],
  sections: Section[],
): Block {
  const { time_zone } = snapshot;
  const { checks, coverage, omittedPins } = report;
  const citationKey = words.say(
    '括號內的 #n 表示該段內容出自聊天室第 n 則訊息。',
    '#n in brackets cites message n of the chat.',
  );
  const lines = [
    [whoWrote(report, words), coverage ? whatWasRead(coverage, isEdited(report), words) : ''],
    checks
      ? [
          whatWasChecked(checks, report, words),
          words.label(CHECK_LIMIT),
          pinsLeftOut(omittedPins, words),
          gapsIn(sections, words),
        ]
      : [],
    [
      (checks ? cited.length > 0 : claimsSources(report)) ? citationKey : '',
      words.say(`時間以 ${time_zone} 時區為準。`, `Times are in ${time_zone}.`),
    ],
  ];
  return { kind: 'note', text: lines.map((sentences) => words.sentences(sentences)).join('\n') };
}

/** A later version may hold anyone's words, or be the first one restored: the note claims only what holds for both. */
function whoWrote(report: OutlinedReport, words: Wording): string {
  const { writer, edition } = report;
  if (writer === 'extractive')
    return isEdited(report)
      ? words.say(
          '本報告初稿未使用 AI 撰寫，由系統摘錄自聊天室記錄，其後經人員編修。',
          'The first draft quoted the chat, and no AI wrote it. People have since revised the report.',
        )
      : words.say(
          '本報告未使用 AI 撰寫，內容由系統直接摘錄自聊天室記錄。',
          'No AI wrote this report. It quotes the chat, without translating it.',
        );
  const [chinese, english] = isEdited(report)
    ? [
        '本報告初稿由 AI 依據聊天室記錄草擬，其後經人員編修',
        'An AI wrote the first draft from the chat. People have since revised the report.',
      ]
    : ['本報告由 AI 依據聊天室記錄草擬', 'An AI drafted this report from the chat.'];
  return edition?.approved
    ? words.say(`${chinese}。`, english)
    : words.say(`${chinese}，簽核前請核對內容。`, `${english} Review it before signing.`);
}

function countDoubts({ checks, edition }: OutlinedReport): { confirmed: number; unconfirmed: number } {
  const doubted = (checks ?? []).filter(({ verdict }) => verdict !== 'matched');
  const vouchedFor = new Set(edition?.confirmations.map(({ path }) => path));
  const confirmed = doubted.filter(({ path }) => vouchedFor.has(path)).length;
  return { confirmed, unconfirmed: doubted.length - confirmed };
}

function gapsIn(sections: Section[], words: Wording): string {
  const gaps = sections.flatMap(({ blocks }) => blocks).filter(({ kind }) => kind === 'gap').length;
  const mark = words.quoted(words.label(MISSING_LABEL));
  return gaps === 0
    ? ''
    : words.say(`尚有 ${gaps} 處標示${mark}。`, `${counted(gaps, 'part')} marked ${mark}.`);
}

function claimsSources({ content }: OutlinedReport): boolean {
  const { summary, timeline, resolution_process, final_resolution } = content;
  const statements = [summary, ...timeline.events, resolution_process, final_resolution];
  return statements.some(({ sources }) => sources.length > 0);
}

function whatWasChecked({ length }: StatementCheck[], report: OutlinedReport, words: Wording): string {
  const { confirmed, unconfirmed } = countDoubts(report);
  const clauses = [
    words.say(`系統已核對 ${length} 項陳述`, `${counted(length, 'statement')} checked against the chat`),
    ...(confirmed > 0 ? [words.say(`${confirmed} 項經人員確認`, `${confirmed} confirmed by a person`)] : []),
    words.say(
      unconfirmed === 0 ? '沒有待確認項目。' : `${confirmed > 0 ? '尚有' : '其中'} ${unconfirmed} 項待確認。`,
      `${unconfirmed || 'none'} to confirm.`,
    ),
  ];
  return words.clauses(clauses);
}

function whatWasRead(
  { total, in_full, digested, sampled, failed_digests }: Coverage,
  isOfFirstDraft: boolean,
  words: Wording,
): string {
  const messages = counted(total, 'message');
  const read =
    in_full === total
      ? words.say(`共 ${total} 則訊息，皆完整讀取。`, `${messages}, all read in full.`)
      : words.say(
          `共 ${total} 則訊息：完整讀取 ${in_full} 則，經摘要讀取 ${digested} 則，僅抽樣 ${sampled} 則。`,
          `${messages}: ${in_full} read in full, ${digested} through a digest, ${sampled} only sampled.`,
        );
  const failures = words.say(
    `有 ${failed_digests} 份 AI 摘要失敗，改以抽樣代替。`,
    `${counted(failed_digests, 'digest')} failed, and a sample was used instead.`,
  );
  // The room may have grown since.
  const when = isOfFirstDraft ? words.say('撰寫初稿時', 'For the first draft: ') : '';
  return words.sentences([when + read, failed_digests > 0 ? failures : '']);
}

function pinsLeftOut(seqs: number[] | null, words: Wording): string {
  if (!seqs?.length) return '';
  return words.say(
    `另有 ${seqs.length} 則釘選訊息未納入，列於內文之後。`,
    `The report leaves out ${counted(seqs.length, 'pinned message')}, listed after its text.`,
  );
}
