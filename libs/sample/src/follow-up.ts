import { CHANG, CHEN, HUANG, LIN } from './people.js';
import type { SampleAction, SampleDisposition } from './sample-incident.js';

// What the sample's people recorded beside the chat. Each entry says only what its messages say.

export const SAMPLE_ACTIONS: SampleAction[] = [
  {
    from: 'stop',
    kind: 'containment',
    description: 'WB-07 停機掛牌，停止投料',
    owner: LIN,
    doneAt: 'stopped',
  },
  {
    from: 'held',
    kind: 'containment',
    description: 'QN48-A217、QN48-A218 在 MES 扣留，實物貼紅單移到隔離區',
    owner: HUANG,
    doneAt: 'held',
  },
  {
    from: 'replaced',
    kind: 'corrective',
    description: '更換 WB-07 的兩支加熱棒與固定夾，引線重新走線',
    owner: CHEN,
    doneAt: 'replaced',
  },
  {
    from: 'sampling',
    kind: 'corrective',
    description: '復機後前 4 小時，每小時加抽一次推球',
    owner: HUANG,
    status: 'in_progress',
  },
  { from: 'upkeep', kind: 'preventive', description: '把加熱棒引線和固定夾加進月保養項目', owner: CHEN },
  {
    from: 'upkeep',
    kind: 'preventive',
    description: '檢查其他 11 台同型機的加熱棒引線和固定夾',
    owner: CHEN,
    due: 'friday',
  },
  {
    from: 'checklist',
    kind: 'preventive',
    description: '修訂點檢表，每班增加熱板前後側溫度實測',
    owner: CHANG,
    due: 'tomorrow',
  },
];

export const SAMPLE_DISPOSITIONS: SampleDisposition[] = [
  {
    from: 'fateOfA217',
    lot: 'QN48-A217',
    portions: [
      { quantity: 2880, unit: '顆', decision: 'release', reason: '前段加抽合格' },
      { quantity: 960, unit: '顆', decision: 'scrap', reason: '最後兩個料盒推球不合格' },
    ],
  },
  {
    from: 'fateOfA218',
    lot: 'QN48-A218',
    portions: [
      { quantity: 1280, unit: '顆', decision: 'scrap', reason: '已打線，推球低於規格下限' },
      { decision: 'release', reason: '未打線的部分繼續生產' },
    ],
  },
];
