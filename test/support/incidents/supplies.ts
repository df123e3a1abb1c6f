import { type Incident, roomOf } from './incident.js';

/** Fictional, model-labelled incidents of materials and utilities, in Traditional Chinese. */
export const SUPPLIES: Record<string, Incident> = {
  'a material shortage that is still open': {
    snapshot: roomOf(
      `佩珊: 早安
       佩珊: 料號 CAP-0402-105 線邊只剩 2 捲，SMT 二線下午三點就會斷料
       文傑: 系統上不是還有 40 捲？
       佩珊: 帳上有，儲位是空的
       倉管阿成: 我去找
       文傑: 麻煩了
       Amy: 這張工單是 WO-55821，週五要出 6,000 片給客戶
       文傑: 了解
       倉管阿成: 可能是被三線領走沒過帳
       佩珊: 三線說他們沒有領
       倉管阿成: 整個 B 區都盤過了，找不到，帳差原因還在查
       Amy: 那怎麼辦
       文傑: 我問供應商
       Amy: 謝謝
       文傑: 原廠交期要 12 天，代理商有現貨 15 捲，預計明天中午到廠
       Amy: 可以用替代料嗎？
       研發Leo: 不行，那顆還沒通過客戶承認
       Amy: 好吧
       佩珊: 有人要喝飲料嗎
       文傑: 我要
       文傑: 已向竹南廠借到 5 捲，專車傍晚送來
       佩珊: 讚
       佩珊: 二線 15:10 停線待料，人員先調去支援包裝
       Amy: 目前完成 2,150 片，如果明天料有到，週五還趕得上
       文傑: 收到`,
      { title: 'SMT 二線電容缺料', incident_type: 'material_shortage' },
    ),
    keyFacts: [
      'CAP-0402-105',
      'WO-55821',
      '原因還在查',
      '現貨 15 捲',
      '還沒通過客戶承認',
      '借到 5 捲',
      '停線待料',
      '2,150 片',
    ],
    cause: null,
    falseLeads: ['三線領走'],
  },

  'compressed air, in mixed Chinese and English, closed twice': {
    snapshot: roomOf(
      `Kevin: 2F CDA pressure 掉到 4.2 bar，八台 handler 全部 alarm
       廠務小吳: 收到，過去看
       Tina: test floor 全停了
       Kevin: @廠務小吳 thanks
       廠務小吳: root cause 是 2 號空壓機 filter 堵塞
       廠務小吳: filter 已更換，壓力回到 6.5 bar
       Tina: OK 我們復機
       Kevin: => resolved 更換空壓機 filter
       Tina: 又掉了，現在 4.4 bar
       Kevin: => active
       廠務小吳: 蛤
       Kevin: 先把 lot TX9921 跟 TX9925 hold 起來
       Tina: 好
       Tina: 晚餐要吃什麼
       Kevin: 隨便
       廠務小吳: 空壓機出口 7.0 bar 正常，dryer 後面只有 4.5
       Kevin: 所以是 dryer？
       廠務小吳: 還在看
       廠務小吳: 📷 dryer 排水閥一直在排氣
       廠務小吳: 原來是 dryer 的 auto drain valve 卡在全開，氣都從那邊漏掉，造成壓力不足
       Kevin: Got it
       廠務小吳: 先切到備用 dryer 了
       Tina: 👍
       廠務小吳: drain valve 換新完成，切回主機
       廠務小吳: 觀察 2 小時，壓力穩定在 6.8 bar
       Tina: handler 全部恢復生產，downtime 共 190 分鐘
       Kevin: TX9921、TX9925 retest pass，已 release
       廠務小吳: 之後 drain valve 列入每季 PM
       Kevin: 感謝各位
       Kevin: => resolved`,
      { title: 'CDA 壓力不足' },
    ),
    keyFacts: [
      '4.2 bar',
      '又掉了',
      'hold 起來',
      '卡在全開',
      '換新完成',
      '6.8 bar',
      '190 分鐘',
      '已 release',
      '每季 PM',
    ],
    cause: '卡在全開',
    falseLeads: ['filter'],
  },

  'a resin delivery stuck in customs, still open': {
    snapshot: roomOf(
      `生管 Vivian: molding compound EM-760 原訂今天進廠的 800 kg 沒有來
       採購阿哲: 我問一下 forwarder
       生管 Vivian: 麻煩了
       線長大雄: 冷凍庫剩 130 kg，照現在的排程撐到明天早上六點
       處長: 這麼緊
       採購阿哲: 該不會又是颱風船期 delay
       生管 Vivian: 不知道耶
       採購阿哲: 船昨天就到了。卡在海關，因為 invoice 上的品名跟 SDS 不一樣，被抽到查驗
       處長: 要多久
       採購阿哲: 報關行說最快三個工作天
       處長: 唉
       線長大雄: 那我們夜班要排休嗎
       處長: 等等再說
       線長大雄: 好
       生管 Vivian: 📌 剩下的料優先給車用的 AU-2207，消費性的三張工單往後延
       線長大雄: 收到
       業務 Grace: 我要先跟客戶講嗎
       處長: 要
       業務 Grace: OK
       業務 Grace: 已通知兩家客戶交期晚 4 天，一家同意，另一家還沒回
       採購阿哲: 原廠答應另外空運 200 kg，後天下午到桃園，運費他們出
       處長: 不錯
       生管 Vivian: 謝謝阿哲
       採購阿哲: 應該的
       採購阿哲: 更正過的 invoice 已經補給海關
       線長大雄: 誰的識別證掉在更衣室
       業務 Grace: 不是我的
       生管 Vivian: 這樣中間還是會空一天半，三台 molding 機趁機做 PM
       處長: 就這樣，明早八點再 update`,
      { title: 'EM-760 未到料', incident_type: 'material_shortage' },
    ),
    keyFacts: [
      '800 kg',
      '剩 130 kg',
      '卡在海關',
      '三個工作天',
      'AU-2207',
      '晚 4 天',
      '空運 200 kg',
      '補給海關',
      '空一天半',
    ],
    cause: '卡在海關',
    falseLeads: ['颱風'],
  },

  'pure water, typed in fragments': {
    snapshot: roomOf(
      `值班: 純水阻值在掉
       值班: 18.2 變 15.6
       阿明: 多久了
       值班: 半小時
       阿明: 表壞了吧
       值班: 手持的量也是 15.5
       阿明: 好 我進廠
       主任: 通知現場沒
       值班: 有 清洗站 02:10 停止進貨
       主任: 嗯
       阿明: 到了
       值班: 門幫你開了
       阿明: RO 出水沒事
       阿明: A 塔樹脂飽和
       阿明: 上個月就該換 單子沒人簽
       主任: ……
       阿明: 切 B 塔了
       值班: 有在爬
       值班: 17.1
       主任: 好
       阿明: 要不要吃早餐
       值班: 蛋餅
       值班: 18.2 了 穩半小時
       主任: 通知現場
       值班: 清洗站 04:00 復線
       值班: 那段時間洗的 3 批重洗
       阿明: A 塔樹脂週三換
       主任: 單子我簽了
       阿明: 謝主任
       主任: => resolved`,
      { title: '純水' },
    ),
    keyFacts: [
      '阻值在掉',
      '15.6|15.5',
      '停止進貨',
      '樹脂飽和',
      '切 B 塔',
      '穩半小時',
      '04:00 復線',
      '3 批重洗',
      '週三換',
    ],
    cause: '樹脂飽和',
    falseLeads: ['表壞'],
  },

  'an exhaust smell that is still being traced': {
    snapshot: roomOf(
      `夜班阿傑: 蝕刻區有酸味，兩個 OP 說喉嚨不舒服
       工安 Judy: 人先全部出來
       夜班阿傑: 好
       夜班阿傑: 14 個人都到走廊了，那兩位送醫護室
       工安 Judy: 謝謝 我五分鐘到
       廠務老蔡: 收到
       工安 Judy: 手持偵測器在 ET-3 旁邊量到 HCl 3 ppm，其他地方是 0
       副理: 嚴重嗎
       工安 Judy: 先不要進去就對了
       設備小高: 我懷疑是 ET-3 槽蓋的 O-ring
       副理: 嗯
       設備小高: ET-3 的供酸閥我從外面關掉了
       廠務老蔡: ET-3 那支排氣管靜壓只剩 -90 Pa，平常 -250，scrubber 本身是好的
       副理: 所以是哪裡
       廠務老蔡: 還不知道，要等天亮搭架上去看風管
       夜班阿傑: 有人看到我的手電筒嗎
       設備小高: 在我這
       夜班阿傑: 醫護室說兩位都沒有大礙，休息觀察
       副理: 那就好
       工安 Judy: 03:30 複測全區 0 ppm，除了 ET-3 以外可以回去作業
       夜班阿傑: 了解
       副理: ET-3 的貨改走 ET-1，查清楚之前不准開
       設備小高: OK`,
      { title: '蝕刻區異味', incident_type: 'other' },
    ),
    keyFacts: [
      '酸味',
      '14 個人',
      'HCl 3 ppm',
      '供酸閥',
      '-90 Pa',
      '搭架',
      '沒有大礙',
      '全區 0 ppm',
      '改走 ET-1',
    ],
    cause: null,
    falseLeads: ['O-ring'],
  },
};
