// What the reader should know before trusting a report: who wrote it, from how much, and what was checked.
import {
  CHECK_LIMIT,
  type CitedMessage,
  type Coverage,
  type Localised,
  type StatementCheck,
  unconfirmedWarning,
  type WriterName,
} from '#libs/contracts';
import type { Snapshot } from '../../collect/snapshot.js';
import type { Block } from '../report-document.js';
import { counted, type Wording } from '../wording.js';
import type { OutlinedReport } from './outlined-report.js';

export const UNRESOLVED_WARNING: Localised = {
  'zh-TW': '注意:本報告生成時事件尚未結案',
  en: 'Note: the incident was still open when this report was made.',
};

const AUTHORSHIP: Record<WriterName, Localised> = {
  dify: {
    'zh-TW': '本報告由 AI 依據聊天室記錄草擬，簽核前請核對內容。',
    en: 'An AI drafted this report from the chat. Review it before signing.',
  },
  extractive: {
    'zh-TW': '本報告未使用 AI 撰寫，內容由系統直接摘錄自聊天室記錄。',
    en: 'No AI wrote this report. It quotes the chat, without translating it.',
  },
};

export function warnings({ room }: Snapshot, { checks }: OutlinedReport, words: Wording): Block[] {
  const unconfirmed = countUnconfirmed(checks ?? []);
  return [
    ...(room.status === 'active' ? [UNRESOLVED_WARNING] : []),
    ...(unconfirmed > 0 ? [unconfirmedWarning(unconfirmed)] : []),
  ].map((warning) => ({ kind: 'warning', text: words.label(warning) }));
}

export function readersNote(
  { time_zone }: Snapshot,
  report: OutlinedReport,
  cited: CitedMessage[],
  words: Wording,
): Block {
  const { writer, checks, coverage, omittedPins } = report;
  const citationKey = words.say(
    '括號內的 #n 表示該段內容出自聊天室第 n 則訊息。',
    '#n in brackets cites message n of the chat.',
  );
  const lines = [
    [words.label(AUTHORSHIP[writer]), coverage ? whatWasRead(coverage, words) : ''],
    checks ? [whatWasChecked(checks, words), words.label(CHECK_LIMIT), pinsLeftOut(omittedPins, words)] : [],
    [
      (checks ? cited.length > 0 : claimsSources(report)) ? citationKey : '',
      words.say(`時間以 ${time_zone} 時區為準。`, `Times are in ${time_zone}.`),
    ],
  ];
  return { kind: 'note', text: lines.map((sentences) => words.sentences(sentences)).join('\n') };
}

function countUnconfirmed(checks: StatementCheck[]): number {
  return checks.filter(({ verdict }) => verdict !== 'matched').length;
}

function claimsSources({ content }: OutlinedReport): boolean {
  const { summary, timeline, resolution_process, final_resolution } = content;
  const statements = [summary, ...timeline.events, resolution_process, final_resolution];
  return statements.some(({ sources }) => sources.length > 0);
}

function whatWasChecked(checks: StatementCheck[], words: Wording): string {
  const unconfirmed = countUnconfirmed(checks);
  return words.say(
    `系統已核對 ${checks.length} 項陳述，${unconfirmed === 0 ? '沒有待確認項目' : `其中 ${unconfirmed} 項待確認`}。`,
    `${counted(checks.length, 'statement')} checked against the chat, ${unconfirmed || 'none'} to confirm.`,
  );
}

function whatWasRead(
  { total, in_full, digested, sampled, failed_digests }: Coverage,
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
  return words.sentences([read, failed_digests > 0 ? failures : '']);
}

function pinsLeftOut(seqs: number[] | null, words: Wording): string {
  if (!seqs?.length) return '';
  return words.say(
    `另有 ${seqs.length} 則釘選訊息未納入，列於內文之後。`,
    `The report leaves out ${counted(seqs.length, 'pinned message')}, listed after its text.`,
  );
}
