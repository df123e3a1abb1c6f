import { roomOf } from '#test/support/incidents/incident.js';
import { topicOf } from './topic.js';

describe('topicOf', () => {
  it.each([
    ['甲: 機台故障\n乙: 馬達已更換\n丙: 不良 3 顆', '設備檢修'],
    ['甲: 库存不够\n乙: 供应商明天到货', '物料供應'],
    ['Kim: Yield fell to 91%', '品質異常'],
    ['甲: 收到\n甲: => resolved 更換馬達', '事件處理'],
  ])('names the commonest subject of %j', (script, topic) => {
    expect(topicOf(roomOf(script).messages)).toBe(topic);
  });
});
