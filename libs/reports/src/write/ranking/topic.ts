import type { SnapshotMessage } from '../../collect/snapshot.js';

const TOPICS: Record<string, RegExp> = {
  設備檢修: /機台|机台|設備|设备|維修|维修|更換|更换|machine|repair|replac/i,
  品質異常: /不良|良率|瑕疵|缺陷|defect|yield|reject/i,
  物料供應: /缺料|庫存|库存|供應商|供应商|shortage|stock|supplier/i,
};

/** What the messages are mostly about, worded to follow 討論. */
export function topicOf(messages: readonly SnapshotMessage[]): string {
  const [commonest] = Object.entries(TOPICS)
    .map(([topic, cue]) => ({ topic, count: messages.filter(({ content }) => cue.test(content)).length }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count);
  return commonest?.topic ?? '事件處理';
}
