import type { SnapshotMessage } from '#libs/snapshot';
import { cue } from './cues/cue.js';
import { fold } from './text/fold.js';

const { raw } = String;

const TOPICS: Record<string, RegExp> = {
  設備檢修: cue(
    '機台|設備|[維檢]修|更換|故障|保養|備品|馬達|感測器|警報',
    raw`machine|equipment|repair\w*|replac\w+|maintenance|motor|sensor|valve|pump|alarm`,
  ),
  品質異常: cue(
    '不良|良率|瑕疵|缺陷|客訴|抽檢|全檢|報廢|重工|規格',
    raw`defect\w*|yield|reject\w*|scrap\w*|rework\w*|inspect\w+|spec`,
  ),
  物料供應: cue(
    '缺料|斷料|庫存|供應商|交期|到[貨料]|採購|替代料',
    raw`shortage|stock|supplier|deliver\w+|inventory|purchas\w+`,
  ),
  廠務供應: cue(
    '廠務|[停跳]電|電力|空壓|空調|冰水|純水|氮氣|蒸汽',
    'facilities|power|voltage|compressed air|chiller|hvac|steam',
  ),
  系統異常: cue('伺服器|服務器|網[路絡]|資料庫|數據庫|連線', 'server|network|database|mes|erp|login'),
  工安事件: cue('工安|受傷|送醫|疏散|消防|起火', raw`injur\w+|evacuat\w+|first aid|fire|spill`),
};

const ANY_TOPIC = '事件處理';

/** What the messages are mostly about, worded to follow 討論. */
export function topicOf(messages: readonly SnapshotMessage[]): string {
  const texts = messages
    .filter(({ message_type }) => message_type !== 'system')
    .map(({ content }) => fold(content));
  const [commonest] = Object.entries(TOPICS)
    .map(([topic, words]) => ({ topic, count: texts.filter((text) => words.test(text)).length }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count);
  return commonest?.topic ?? ANY_TOPIC;
}
