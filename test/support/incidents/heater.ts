import type { Snapshot } from '#libs/snapshot';
import { roomOf } from './incident.js';

/** A fictional room with something for each step of an 8D, a guess that falls, and a plan. A model wrote it. */
export const HEATER_CHAT = `
  林線長: WB-07 連續跳 NSOP 警報，第一銲點打不黏
  陳工程師: 我猜是瓷嘴磨耗造成的
  黃品保: QN48-A217、QN48-A218 已在 MES 扣留，實物移到隔離區
  陳工程師: 舊瓷嘴沒有磨耗，不是瓷嘴的問題
  林線長: 那機台怎麼沒有跳溫度警報？
  陳工程師: ^1 熱電偶只有一支，裝在前側，所以量不到後側的溫度
  陳工程師: 原因是後側加熱棒的引線斷線，造成熱板後側溫度不足
  陳工程師: 保養表上根本沒有寫加熱棒引線這一項
  陳工程師: 兩支加熱棒都已更換，引線重新走線
  黃品保: 首件檢驗合格，推球 30 點平均 26.3 gf
  林線長: WB-07 已恢復生產
  陳工程師: 我明天修訂點檢表，每班增加熱板溫度實測
  黃品保: 下週會再抽 200 顆做可靠度測試`;

export const HEATER_ROOM: Snapshot = roomOf(HEATER_CHAT, {
  title: 'WB-07 銲點不黏',
  lots: ['QN48-A217', 'QN48-A218', 'QN48-A219'],
});

/** Nothing in them is in the chat. */
export const HEATER_RECORDS: Required<Pick<Snapshot, 'actions' | 'dispositions'>> = {
  actions: [
    {
      number: 1,
      kind: 'containment',
      description: '通知客戶端倉庫暫停領用',
      owner_name: '周業務',
      due_date: '2025-11-30',
      status: 'done',
      completed_at: '2025-11-30T17:00:00Z',
      source_seq: null,
    },
    {
      number: 2,
      kind: 'preventive',
      description: '採購耐磨套管 36 條',
      owner_name: '蔡淑惠',
      due_date: '2025-11-30',
      status: 'open',
      completed_at: null,
      source_seq: null,
    },
  ],
  dispositions: [
    {
      lot: 'QN48-A217',
      quantity: 2880,
      unit: '顆',
      decision: 'release',
      reason: '加驗通過',
      decided_by_name: '許志強',
      decided_at: '2025-12-01T06:10:00Z',
    },
    {
      lot: 'QN48-A218',
      quantity: 1280,
      unit: '顆',
      decision: 'scrap',
      reason: null,
      decided_by_name: '許志強',
      decided_at: '2025-12-01T06:11:00Z',
    },
  ],
};
