import type { SnapshotMessage } from '../../collect/snapshot.js';

const SMALL_TALK =
  /^(?:收到|好的?|了解|謝謝|谢谢|辛苦了|ok(?:ay)?|roger|thanks|thank you)?[\p{P}\p{S}\s]*$/iu;
const SIGNALS = [
  /異常|异常|故障|停機|停机|不良|alarm|fail|leak|problem/i,
  /\d/,
  /原因|導致|导致|造成|cause|due to/i,
  /更換|更换|調整|调整|隔離|隔离|replac|adjust|repair/i,
  /正常|恢復|恢复|合格|passed|normal/i,
];

/** The messages that say most, pinned ones before all others, in the room's order. */
export function tellingMessages(messages: readonly SnapshotMessage[], limit: number): SnapshotMessage[] {
  return messages
    .filter(({ message_type, content }) => message_type !== 'system' && !SMALL_TALK.test(content))
    .map((message) => ({ message, score: SIGNALS.filter((signal) => signal.test(message.content)).length }))
    .sort((a, b) => Number(b.message.pinned) - Number(a.message.pinned) || b.score - a.score)
    .slice(0, limit)
    .map(({ message }) => message)
    .sort((a, b) => a.seq - b.seq);
}
