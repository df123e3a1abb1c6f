import { type Incident, roomOf } from './incident.js';

/** Fictional, model-labelled group chats from makers of panels, concrete, furniture and cable. */
export const LONG_CHATS_MATERIALS: Record<string, Incident> = {
  'particles on glass, traced over two days': {
    snapshot: roomOf(
      `整合Peggy: 各位早 CF黃光AOI particle爆了
       整合Peggy: 平均一片47顆 管制上限15
       黃光阿翔: 早
       黃光阿翔: 哪條
       整合Peggy: Line 2 green
       黃光阿翔: 從哪批開始
       整合Peggy: 我看一下喔
       整合Peggy: G7A0412 凌晨三點那批 到現在4批都是
       製造阿賓: 要停嗎
       課長: 停
       製造阿賓: L2已禁run 08:20
       整合Peggy: 4批80片我都hold在AOI後
       黃光阿翔: map給我
       整合Peggy: 📷
       黃光阿翔: 一條斜的
       設備大雄: 我賭光阻 昨天換新lot
       黃光阿翔: 你每次都賭光阻
       設備大雄: 總會中一次
       課長: 九點半晨會我要講 給我一頁
       整合Peggy: 好…
       黃光阿翔: L1用同一lot光阻 只有6顆 你又輸了
       設備大雄: 可惡
       黃光阿翔: 跑素玻璃分段
       製造阿賓: 要幾片
       黃光阿翔: 6片
       製造阿賓: 去領
       設備大雄: 誰的無塵鞋穿錯了 27號
       製造阿賓: 好像是我
       設備大雄: 難怪
       整合Peggy: 晨會被電爆
       課長: 習慣就好
       黃光阿翔: 清洗後3顆
       黃光阿翔: coater後4顆
       黃光阿翔: 過完預烤變52顆
       設備大雄: HP喔
       黃光阿翔: 嗯
       設備大雄: 降溫要兩小時
       課長: 那先吃飯
       整合Peggy: 今天餐廳有牛肉麵
       製造阿賓: 排超長
       整合Peggy: EDX回來了 主要是氟跟碳
       設備大雄: 鐵氟龍？
       黃光阿翔: 哪裡有鐵氟龍
       設備大雄: 開蓋了
       設備大雄: 裡面蠻乾淨的啊
       設備大雄: 等等
       設備大雄: 📷 robot手臂的線材護套
       設備大雄: 束帶斷了 護套垂下來 每次伸進去就刮到門框
       設備大雄: 屑屑剛好掉在玻璃上
       黃光阿翔: 跟斜線對得起來
       課長: 上次PM誰做的
       設備大雄: 原廠
       課長: 叫他們來
       設備大雄: 他們說明天
       課長: ……
       設備大雄: 我先弄
       生管: 不好意思 請問L2今天會回來嗎
       課長: 晚點跟妳說
       生管: 好的 謝謝
       設備大雄: 護套換新 改用金屬夾固定 腔體擦了三遍
       設備大雄: 升溫
       製造阿賓: 我下班囉 交給小胖
       製造小胖: 來了
       製造小胖: 有什麼要注意的
       黃光阿翔: 等我叫你
       製造小胖: 👌
       黃光阿翔: 第一片21
       課長: 還是高
       黃光阿翔: 剛擦完正常 多跑幾片dummy
       整合Peggy: 有人看到我的識別證嗎
       設備大雄: 在妳脖子上
       整合Peggy: 我該回家了
       黃光阿翔: 連續5片都在5顆以下
       課長: release
       製造小胖: L2 21:10復機
       生管: 太好了
       生管: 今天少了大概900片產出 週末補
       整合Peggy: 早 昨天那80片
       整合Peggy: 62片修補得回來 18片退膜重做
       課長: 有報廢嗎
       整合Peggy: 沒有
       設備大雄: 原廠來了 其他三台robot也看了 L3的束帶也快斷 一起換掉
       課長: 月保養加這一項
       設備大雄: 已加
       黃光阿翔: 大雄欠我一杯
       設備大雄: 好啦
       課長: => resolved`,
      { title: 'CF L2 particle 異常' },
    ),
    keyFacts: [
      '47顆',
      'G7A0412',
      '08:20',
      '80片我都hold',
      '同一lot光阻',
      '52顆',
      '束帶斷了',
      '護套換新',
      '5顆以下',
      '21:10',
      '900片',
      '18片退膜',
      'L3的束帶',
      '月保養',
    ],
    cause: '束帶斷了',
    falseLeads: ['賭光阻'],
  },
  'wet concrete from a moisture probe': {
    snapshot: roomOf(
      `Shane: site just knocked back truck 14
       Shane: slump 190, ordered 100
       Kerry: which site
       Shane: the school slab, docket 88213
       Kerry: did Davo put water in it
       Davo: oi
       Davo: never touched the hose, meter's on zero
       Kerry: alright alright
       Shane: truck 9 is right behind him and looks like soup too
       Kerry: bring em both home. no more loading til we sort it
       Minh: plant's on hold
       Kerry: anything already poured?
       Shane: first two loads, 12 cubes, east end
       Kerry: tested?
       Shane: first one was 120. second wasnt
       Kerry: bugger
       Davo: grabbing a pie on the way back anyone
       Minh: steak n cheese
       Minh: batch tickets all look bang on
       Minh: admix dosed 2.1 L like always
       Kerry: water meter?
       Minh: ran 200 L into the drum, got 201
       Shane: builder's going off his nut btw
       Kerry: I bet
       Lou: it bucketed down last night, what's the sand reading
       Minh: 3%
       Lou: no way
       Lou: cooking some now
       Davo: no steak n cheese, got you mince
       Minh: 👎
       Lou: oven dry says 8.5%
       Minh: going up the bin
       Minh: probe's buried under a lump of old hard sand, it can't see the fresh stuff at all
       Minh: so we've been putting in about 45 L a cube too much
       Kerry: there you go
       Minh: chipped it off and recalibrated against Lou's number
       Kerry: do a half load
       Lou: slump 95
       Kerry: good enough
       Minh: batching again 9:40
       Shane: pump's waiting, they'll take it
       Davo: what do I do with this lot
       Kerry: both returned loads go in the block moulds, 13 cubes written off
       Lou: I made extra cylinders off the slab pour, 7 day results on the 21st
       Kerry: if they're under we core the east end. I've told the engineer
       Shane: builder wants the pump standby paid, 2 hours
       Kerry: yeah fine
       Kerry: from tomorrow we do a fry pan moisture before first load, and probe gets scraped Fridays
       Minh: righto
       Davo: mince was alright actually`,
      { title: 'High slump loads rejected' },
    ),
    keyFacts: [
      'slump 190',
      '88213',
      'no more loading',
      '12 cubes',
      '8.5%',
      'buried under',
      'recalibrated',
      'slump 95',
      '9:40',
      '13 cubes',
      'the 21st',
      'fry pan',
    ],
    cause: 'buried under',
    falseLeads: ['put water in it'],
  },
  'edge banding that lifts, in Simplified Chinese': {
    snapshot: roomOf(
      `包装小陈: 李哥 封边带一抠就掉
       包装小陈: 今天早上这批衣柜门板
       李哥: 多少块
       包装小陈: 抽了30块 掉了11块
       李哥: 单号发我
       包装小陈: SO-231207
       厂长: 这单是精装房的 别打包了 已经包的拆开
       包装小陈: 好
       包装小陈: 包了40多件了都
       厂长: 拆
       封边老周: 我这边跟平时一样干的啊
       李哥: 肯定是胶不行 这回换牌子了
       采购: 没换 就是换了个包装袋
       李哥: 哦
       李哥: 胶锅多少度
       封边老周: 190
       李哥: 压轮呢
       封边老周: 3公斤
       李哥: 那没毛病
       厂长: 先停了吧 别越干越多
       封边老周: 停了
       行政: 通知 下午三点发劳保 各班组派人来领
       包装小陈: 有棉手套吗 冻死了
       行政: 有
       李哥: 二号机封的怎么样
       包装小陈: 二号的没事
       李哥: 板子是一样的吗
       封边老周: 不是 我这个是今早刚卸车的
       李哥: 我摸摸
       李哥: 冰手
       李哥: 板面才2度 要求15度以上
       李哥: 板子在车上冻了一宿直接上机 胶一碰就凉了 没粘上
       厂长: 不是有预热灯吗
       封边老周: 灯管坏了半个月了 报过
       机修: 没货啊
       厂长: 现在去买
       机修: 行
       采购: 发票记得开专票
       机修: 知道
       厂长: 冷板子都推到烘房去
       封边老周: 推进去了 6垛
       行政: 劳保还有两个班没领
       包装小陈: 来了来了
       机修: 两根灯管装好了 亮了
       李哥: 板温上到18度 试封10块 撕的时候带木渣 合格
       封边老周: 下午2点半接着干的
       包装小陈: 早上的全抠了一遍 216块里有83块开胶
       厂长: 216块全部铣掉重封 别挑了
       业务: 那明天还能装车吗
       厂长: 晚一天 你跟工地说一下
       业务: 好吧
       厂长: 冬天板材进厂放够24小时再用 老周开机前测板温
       封边老周: 收到
       厂长: => resolved`,
      { title: '门板封边开胶' },
    ),
    keyFacts: [
      '11块',
      'SO-231207',
      '别打包了',
      '才2度',
      '冻了一宿',
      '灯管坏了',
      '灯管装好',
      '试封10块',
      '83块',
      '铣掉重封',
      '24小时',
    ],
    cause: '冻了一宿',
    falseLeads: ['胶不行'],
  },
  'spark faults that come and go on a cable line': {
    snapshot: roomOf(
      `阿樂: 3押火花機一直叫
       阿樂: 一軸5000米打了9個點
       阿樂: 平常0
       股長: 什麼線
       阿樂: 2.0白 製令 W1140522
       股長: 剪一個破點來看
       阿樂: 📷 針孔 沒看到雜質
       品保阿如: 這軸跟前一軸我先掛紅牌
       股長: 料受潮吧 這幾天一直下雨
       阿樂: 烘料桶有開啊
       品保阿如: 含水0.03 OK的
       股長: 銅線咧
       阿樂: 摸起來很順 沒毛刺
       技術阿峰: 偏心多少
       阿樂: 同心度92
       技術阿峰: 那也還好
       股長: 先停 換網清機頭
       阿樂: 要一個半小時喔
       股長: 做
       總務: 端午禮盒到了 下班來簽
       阿樂: 又是粽子嗎
       總務: 蛋捲
       阿樂: 網子很乾淨 眼模也沒傷
       阿樂: 還是換了
       技術阿峰: 開開看
       阿樂: 清完再跑一軸 還有7個點
       股長: 嘖
       技術阿峰: 會不會火花機自己亂叫
       品保阿如: 破點泡水耐壓真的會打穿 不是誤報
       技術阿峰: 好吧
       業務: 那個 台電包商的貨
       股長: 知道 不要催
       股長: 這張單移去5押做
       阿樂: 5押誰顧
       股長: 你
       阿樂: 喔
       阿樂: 5押同一批料同一批銅 跑兩軸都0點
       技術阿峰: 那就是3押本身
       技術阿峰: 可是我空跑黑色的又都沒事
       股長: 見鬼
       品保阿如: 要不要拜一下
       總務: 初二才拜過
       技術阿峰: 今天查不出來 我約了原廠禮拜四來抽螺桿
       技術阿峰: 破點也寄給料商切片
       股長: 3押查清楚之前不排單
       品保阿如: 有問題的3軸複繞剪掉破點 損耗大約1200米
       業務: 所以交期
       股長: 5押加班 照原訂明天出
       業務: 感恩
       阿樂: 我的蛋捲誰幫我簽
       品保阿如: 自己去`,
      { title: '3 號押出機火花異常' },
    ),
    keyFacts: [
      '9個點',
      'W1140522',
      '掛紅牌',
      '含水0.03',
      '還有7個點',
      '不是誤報',
      '移去5押',
      '都0點',
      '查不出來',
      '抽螺桿',
      '不排單',
      '1200米',
    ],
    cause: null,
    falseLeads: ['料受潮', '自己亂叫'],
  },
};
