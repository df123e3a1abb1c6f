import { type CitedMessage, describeRoomEvent } from '#libs/contracts';
import {
  type Block,
  excerpt,
  isStatement,
  singleLine,
  type Statement,
  type Wording,
} from '#libs/report-document';
import type { Snapshot, SnapshotMessage } from '#libs/snapshot';
import { localDateTime } from '#libs/time';
import type { Material } from './material.js';
import type { Part } from './templates/template.js';

/** In characters. The messages of a list share its allowance, so the longer the list, the sooner one is cut. */
const LIST_ALLOWANCE = 30_000;
const MESSAGE_ALLOWANCE = { min: 120, max: 500 };

export function messagesCitedIn(blocks: Block[], { snapshot, words }: Material): CitedMessage[] {
  const seqs = blocks
    .flatMap(statementsOf)
    .flatMap(({ lines }) => lines.flatMap(({ citations }) => citations.map(({ seq }) => seq)));
  return messagesAt(seqs, snapshot, words);
}

/** Where each citation leads. */
export function citedAppendix(cited: CitedMessage[]): Part {
  return {
    key: 'cited_messages',
    heading: { 'zh-TW': '附錄：引用的訊息', en: 'Appendix: cited messages' },
    blocks: ({ snapshot, words }) => messageList(cited, snapshot, words, { cited: true }),
  };
}

export const omittedPins: Part = {
  key: 'omitted_pins',
  heading: { 'zh-TW': '未納入報告的釘選訊息', en: 'Pinned messages left out' },
  blocks: ({ snapshot, report, words }) =>
    messageList(messagesAt(report.omittedPins ?? [], snapshot, words), snapshot, words, { cited: false }),
};

function statementsOf(block: Block): Statement[] {
  if (block.kind === 'statement') return [block.statement];
  return block.kind === 'table' ? block.rows.flat().filter(isStatement) : [];
}

function messagesAt(seqs: number[], { messages, files }: Snapshot, words: Wording): CitedMessage[] {
  const wanted = new Set(seqs);
  const filenames = new Map(files.map(({ seq, filename }) => [seq, filename]));
  return messages
    .filter(({ seq }) => wanted.has(seq))
    .map((message) => ({
      seq: message.seq,
      sender_name: message.sender_name,
      created_at: message.created_at,
      content: inWords(message, filenames.get(message.seq), words),
    }));
}

function inWords(message: SnapshotMessage, filename: string | undefined, words: Wording): string {
  const { event, sender_name, content } = message;
  if (event) return describeRoomEvent(event, sender_name, words.language);
  if (filename === undefined) return content;
  return `[${words.say('附件', 'File')}: ${filename}] ${content}`.trimEnd();
}

function messageList(
  messages: CitedMessage[],
  { time_zone }: Snapshot,
  words: Wording,
  { cited }: { cited: boolean },
): Block[] {
  if (messages.length === 0) return [];
  const { min, max } = MESSAGE_ALLOWANCE;
  const allowance = Math.min(Math.max(Math.floor(LIST_ALLOWANCE / messages.length), min), max);
  const cut = words.bracketed(words.say('節錄，全文見聊天室', 'shortened; the chat has all of it'));
  const rows = messages.map(({ seq, sender_name, created_at, content }) => {
    const shown = excerpt(content, allowance);
    return [
      { seq, cited },
      `${sender_name}\n${localDateTime(created_at, time_zone)}`,
      shown === singleLine(content) ? shown : shown + cut,
    ];
  });
  const headings = [
    words.say('編號', 'No.'),
    words.say('發送者與時間', 'Sender and time'),
    words.say('內容', 'Message'),
  ];
  return [{ kind: 'table', headings, rows }];
}
