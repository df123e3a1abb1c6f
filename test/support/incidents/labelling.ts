import { type Incident, roomOf } from './incident.js';

/** Fictional, model-labelled incidents of wrong labels and marks, in Traditional Chinese. */
export const LABELLING: Record<string, Incident> = {
  'an allergen mix-up in a bakery': {
    snapshot: roomOf(
      `雅惠: 緊急！原味餅乾的袋子裡裝的是花生口味
       廠長: 什麼
       雅惠: 留樣試吃時吃出來的，效期 2026.03.18 那批
       廠長: 📌 這批全部不准出，已經出去的馬上追
       業務Ken: 好 我查
       俊宏: 我看一下監視器
       業務Ken: 總共做 96 箱，80 箱還在倉庫，16 箱早上送到物流中心
       廠長: 有上架嗎？
       業務Ken: 沒有
       廠長: 還好
       雅惠: 嚇死
       俊宏: 原因可能是配料的時候倒錯
       雅惠: 配料單跟秤重紀錄都對得上
       俊宏: 嗯嗯
       廠長: 今天的稽核改下週
       雅惠: 收到
       俊宏: 看到了，13:20 換口味的時候包裝膜沒有跟著換，花生的前 40 分鐘都用到原味的膜
       廠長: 換線檢查表呢
       俊宏: 有簽，但是是事後補簽的
       廠長: 唉
       業務Ken: 16 箱載回來了，數量沒少
       廠長: 謝謝
       雅惠: 96 箱今天下午會同清運商銷毀完畢
       俊宏: 包裝機已經裝上條碼比對，膜跟工單不一樣就開不了機
       雅惠: 故意放錯的膜測三次，三次都有擋住
       廠長: 很好
       廠長: 明天起換線要品管到場簽名才能開機
       俊宏: 了解
       業務Ken: 辛苦大家
       廠長: => resolved 問題品全數回收銷毀，未流入市面。`,
      { title: '餅乾包材誤用', incident_type: 'quality_issue' },
    ),
    keyFacts: [
      '花生口味',
      '2026.03.18',
      '不准出',
      '16 箱早上',
      '包裝膜沒有跟著換',
      '補簽',
      '載回來',
      '銷毀完畢',
      '條碼比對',
      '三次都有擋住',
      '品管到場',
    ],
    cause: '包裝膜沒有跟著換',
    falseLeads: ['倒錯'],
  },

  'two messages': {
    snapshot: roomOf(
      `小林: 包裝區的標籤機印出來都是白的
       阿德: 碳帶裝反了，重裝之後就正常了`,
      { title: '標籤機' },
    ),
    keyFacts: ['都是白的', '碳帶裝反'],
    cause: '碳帶裝反',
    falseLeads: [],
  },

  'a laser marker, in fragments of Chinese and English': {
    snapshot: roomOf(
      `Ruby: marking 的 date code 打成 2448
       Ruby: 應該要是 2449
       Ted: 哪台
       Ruby: LM-2
       Ted: OP key 錯？
       Ruby: 那欄是自動帶的
       Ted: 對齁
       Boss: 打了多少
       Ruby: 2 個 lot 共 9,600 ea 都還在廠內
       Boss: 鎖帳
       Ruby: 鎖了
       IT 阿宏: 我 remote 進去看
       Ted: thx
       Ruby: 好餓
       IT 阿宏: LM-2 電腦時間慢三天
       IT 阿宏: 主機板電池沒電 週末斷電後時間就停了 又沒設 NTP
       Ted: 傻眼
       IT 阿宏: 電池換了 NTP 也設好了
       Ruby: 試打 2449 正確
       Boss: 👌
       Ted: 9,600 ea 客戶同意 waiver 照出
       IT 阿宏: 其他五台明天一起設
       Boss: 感謝
       Boss: => resolved`,
      { title: 'date code 錯誤', incident_type: 'quality_issue' },
    ),
    keyFacts: [
      '打成 2448',
      '9,600 ea 都還在',
      '鎖帳|鎖了',
      '電池沒電',
      '電池換了',
      '2449 正確',
      'waiver',
      '其他五台',
    ],
    cause: '電池沒電',
    falseLeads: ['key 錯'],
  },
};
