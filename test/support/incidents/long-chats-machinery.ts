import { type Incident, roomOf } from './incident.js';

/** Fictional, model-labelled group chats from makers of bicycles, castings, lenses and boards. */
export const LONG_CHATS_MACHINERY: Record<string, Incident> = {
  'air in the argon of one row of welders': {
    snapshot: roomOf(
      `焊接阿明: 組長早
       組長: 早
       焊接阿明: 今天焊起來不太對
       焊接阿明: 焊道黑黑的 還有氣孔
       組長: 你昨天喝多了喔
       焊接阿明: 沒啦
       焊接阿良: 我這邊也是
       焊接阿雄: +1
       組長: 三個都有？
       焊接阿良: 第二排六個工位都這樣 第一排沒事
       組長: 做什麼車種
       焊接阿明: GR7車架 批號 F2505-18
       組長: 第二排先收槍
       組長: 焊好的不要送熱處理
       品管小娟: 我來看
       品管小娟: 早上做的64台 目視就有22台有氣孔
       品管小娟: 📷
       廠長: 這批歐洲的耶
       組長: 對
       廠長: 快查
       焊接阿雄: 管子沒洗乾淨啦 摸起來油油的
       前處理: 哪有
       前處理: 第一排用的是同一籃
       焊接阿雄: 喔對齁
       組長: 焊條呢
       焊接阿明: 同一箱
       組長: 電扇有沒有對著吹
       焊接阿良: 今天沒開
       人事: 提醒 健檢是明天 今晚12點以後不要吃東西
       焊接阿雄: 喝的可以嗎
       人事: 水可以
       焊接阿雄: 啤酒也是水
       人事: 不行
       工務阿欽: 什麼事找我
       組長: 第二排氬氣幫我看一下
       工務阿欽: 流量多少
       焊接阿明: 15 跟平常一樣
       工務阿欽: 液氬槽還有七成
       工務阿欽: 我去借測氧的
       組長: 第二排的人先去幫忙磨
       焊接阿良: 好
       業務: 請問今天熱處理排得進去嗎
       組長: 還不知道
       業務: 好喔
       焊接阿雄: 磨車架好累
       焊接阿良: 少囉嗦
       工務阿欽: 槍口含氧量1200ppm 第一排才15
       組長: 有漏？
       工務阿欽: 噴肥皂水看看
       工務阿欽: 抓到
       工務阿欽: 天車下面那段軟管被磨破 空氣被吸進去
       工務阿欽: 📷
       組長: 怎麼會磨到
       工務阿欽: 昨天移料架 管子被推去靠在軌道邊
       廠長: 多久能好
       工務阿欽: 一小時
       人事: 還有三個人沒交健檢問卷
       焊接阿明: 等下交
       焊接阿雄: 中午吃啥
       焊接阿良: 爌肉飯
       工務阿欽: 整段換成銅管 吹了20分鐘
       工務阿欽: 現在12ppm
       組長: 阿明試焊
       焊接阿明: 亮的 漂亮
       品管小娟: 試片3片剖開都沒孔
       組長: 第二排13:10開工
       廠長: 早上的怎麼處理
       品管小娟: 64台全部照X光 下午出結果
       焊接阿雄: 又要磨了
       業務: 我先跟客人打預防針
       品管小娟: 結果出來了
       品管小娟: 35台OK 21台磨掉重焊 8台在頭管不能修 報廢
       廠長: 8台補做 週六加班
       業務: 這樣船期不變 謝謝
       廠長: 第一排的軟管月底前也換掉
       工務阿欽: 好
       組長: 每天開工先焊一片試片給品管看
       焊接阿明: 收到
       焊接阿雄: 明天健檢完誰要去吃早餐
       組長: => resolved`,
      { title: '車架焊道氣孔' },
    ),
    keyFacts: [
      '第二排六個工位',
      'F2505-18',
      '先收槍',
      '22台',
      '1200ppm',
      '軟管被磨破',
      '換成銅管',
      '都沒孔',
      '13:10',
      '21台磨掉重焊',
      '月底前也換掉',
      '先焊一片試片',
    ],
    cause: '軟管被磨破',
    falseLeads: ['沒洗乾淨'],
  },
  'leaking die castings': {
    snapshot: roomOf(
      `Jamal: Leak tester is rejecting a ton of the water pump bodies
       Jamal: 31% since start of shift, we normally run about 2
       Sue: good morning to you too
       Jamal: ha sorry
       Sue: master part check?
       Jamal: passes
       Rick: which machine are they off
       Jamal: all stamped DC-3, cast date 0914
       Rick: cavity?
       Jamal: mostly 2
       Sue: dunk one
       Jamal: bubbles at the boss next to the outlet
       Sue: ok freeze everything from DC-3 since Sunday night, castings and machined
       Pat: thats like 9 baskets
       Sue: then 9 baskets
       Pat: where do you want them
       Sue: by the cage
       Pat: theres a boat there
       Sue: a what
       Pat: Gary's boat
       Rick: 😂
       Sue: I'm not even going to ask
       Rick: I'm thinking dirty metal. they skipped degas Sunday I heard
       Lin: we did not. density index 1.4, it's on the sheet
       Rick: ok ok
       Lin: and DC-1 drinks from the same furnace
       Rick: I said ok
       Sue: is 3 still casting
       Rick: yeah
       Sue: why
       Rick: shut it down 8:15
       Lin: sectioned two. big shrink pocket under the boss
       Lin: 📷
       Rick: thats a hot spot
       Pat: anyone want in on the football pool, 5 bucks
       Jamal: me
       Lin: me
       Rick: shot profile overlays perfect
       Rick: grabbing the IR camera
       Jamal: should I keep testing
       Sue: yes
       Jamal: k
       Rick: core pin in cav 2 is at 410C, cav 1 is 240
       Rick: no water coming out of that return at all
       Sue: valve?
       Rick: open
       Rick: pulling the bubbler
       Pat: Gary says he'll move the boat at lunch
       Sue: how kind
       Rick: tube is packed solid with scale, so the pin never cools and the boss freezes last
       Lin: softener's been out of salt since August, I did mention it
       Sue: you did
       Sue: time?
       Rick: toolroom says 2 hrs
       Jamal: customer portal is asking for today's ASN
       Sue: send what we have from last week
       Jamal: thats 600 of 900
       Sue: fine
       Pat: pool's closed, 45 bucks
       Rick: new bubbler in and acid flushed all the circuits
       Rick: pin's at 235
       Lin: xray on the first 10 is clean
       Sue: run
       Rick: casting at 12:40
       Jamal: 1 leaker in 120 off the new ones
       Sue: 👍
       Jamal: finished the held stuff. 2,140 tested, 655 leak
       Sue: can we impregnate
       Lin: print doesn't allow it
       Sue: remelt them then
       Jamal: other 300 ship tomorrow, customer is ok with it
       Sue: Rick put flow meters on the pin circuits by end of month. Lin owns the softener now, weekly hardness check
       Lin: lucky me
       Pat: boat's still there
       Sue: => resolved`,
      { title: 'Pump bodies failing leak test' },
    ),
    keyFacts: [
      '31%',
      '0914',
      'freeze everything',
      'density index',
      '8:15',
      '410C',
      'packed solid with scale',
      'out of salt',
      'new bubbler',
      '12:40',
      '655 leak',
      'remelt',
      'flow meters',
    ],
    cause: 'packed solid with scale',
    falseLeads: ['dirty metal'],
  },
  'a lens coating that shifts colour': {
    snapshot: roomOf(
      `OQC小萱: 鍍膜3號機這爐顏色不對 偏紫
       OQC小萱: 550nm反射率1.4% 規格0.5以下
       鍍膜Hank: run number?
       OQC小萱: C3-241118-02
       鍍膜Hank: 一爐多少
       OQC小萱: 2400 pcs
       鍍膜Hank: 上一爐呢
       OQC小萱: 0.45 壓線過
       鍍膜Hank: 嗯…
       副理: 03爐進去了嗎
       技術員阿宇: 剛抽真空 還沒鍍
       副理: abort 片子拿出來
       技術員阿宇: 好
       副理: 3號機掛down
       PC Irene: 今天組立等這顆喔
       副理: 我知道
       鍍膜Hank: 可能是藥材 TiO2昨天開新的
       技術員阿宇: 1號機也用那罐
       OQC小萱: 1號機的0.3 很正常
       鍍膜Hank: ok 不是藥材
       PC Irene: 有人要訂星巴克嗎 買一送一
       OQC小萱: 我
       技術員阿宇: 我也要 那堤
       鍍膜Hank: 真空度log看起來OK
       鍍膜Hank: 溫度也OK
       鍍膜Hank: 光譜整個往短波移了30nm
       副理: 就是鍍薄了
       鍍膜Hank: 對 每層都薄6%左右
       副理: crystal?
       技術員阿宇: 今天早上才換的
       鍍膜Hank: life 98 沒問題
       PC Irene: 咖啡放門口
       OQC小萱: 謝啦 多少
       PC Irene: 75
       鍍膜Hank: 阿宇 昨天PM有動到什麼
       技術員阿宇: 換襯板 擦視窗
       技術員阿宇: 喔 還有電腦當掉重開
       鍍膜Hank: ！
       鍍膜Hank: 等我
       鍍膜Hank: 📷
       鍍膜Hank: 重開後載到去年的備份檔 tooling factor是106 現行應該100
       副理: 上一爐怎麼會過
       鍍膜Hank: 那個機種比較寬
       副理: 好吧
       鍍膜Hank: 參數改回來了 其他43項也跟紙本對過
       副理: 跑陪鍍片
       技術員阿宇: 要90分鐘
       PC Irene: 組立問我幾點有
       副理: 跟他們說晚上
       OQC小萱: 我先去上課 四點回來
       技術員阿宇: 外面在修馬路 好吵
       鍍膜Hank: 戴耳塞
       技術員阿宇: 出爐了
       OQC小萱: 回來了 量到0.28% 顏色也對
       副理: 可以生產
       技術員阿宇: 16:35 03爐重新進爐
       副理: 02爐能退鍍嗎
       鍍膜Hank: 塑膠片不行 2400全報廢
       OQC小萱: 01爐我加抽50顆都合格 放行
       PC Irene: 成型今晚補打 組立會晚6小時
       鍍膜Hank: 舊備份都刪了 之後開機要核對版本 我寫進OI
       副理: 其他四台也查一下 週五給我
       鍍膜Hank: ok
       技術員阿宇: 咖啡錢我明天給
       副理: => resolved`,
      { title: '3 號鍍膜機反射率超規' },
    ),
    keyFacts: [
      '1.4%',
      'C3-241118-02',
      '掛down|abort',
      '不是藥材',
      '去年的備份檔',
      '參數改回來',
      '0.28%',
      '16:35',
      '2400全報廢',
      '晚6小時',
      '核對版本',
    ],
    cause: '去年的備份檔',
    falseLeads: ['可能是藥材'],
  },
  'a compressor that trips, still on a rental': {
    snapshot: roomOf(
      `Nico: air is dropping everywhere
       Nico: 4.8 bar at the packing hall, machines fault under 5.5
       Ash: palletiser just died
       Bri: same on 2
       Walt: big compressor's tripped
       Walt: high element temp, 118
       Fran: Can you reset it?
       Walt: did. ran 6 minutes and went again
       Fran: What can the small one carry?
       Walt: one line, maybe
       Fran: Line 1 keeps going, 2 and 3 shut down and close their air valves.
       Ash: aw
       Bri: 3 is off
       Ash: 2 off
       Nico: back up to 6.4
       Fran: Time?
       Nico: first trip was 13:52
       Ash: its 35 degrees outside, its just the heat surely
       Walt: it got through hotter last week
       Walt: room's only 31 and the cooler is clean
       Ash: 🤷
       Bri: what do I do with my people
       Fran: Cleaning, then break.
       Bri: they'll be thrilled
       Nico: ice lollies in the canteen freezer if anyone wants
       Ash: legend
       Walt: oil level ok
       Walt: thermostatic valve opens fine in a kettle
       Fran: Not the canteen kettle
       Walt: ...
       Fran: Walt
       Walt: cut the oil filter open
       Walt: 📷 glitter
       Walt: its full of bronze and steel. airend bearing is breaking up, thats where the heat comes from
       Fran: So don't run it.
       Walt: god no. locked off
       Fran: Options?
       Walt: on the phone
       Bri: is overtime still on tonight
       Fran: Ask me in an hour
       Ash: who had the last orange one
       Nico: no comment
       Walt: exchange airend is 3 weeks, 14k
       Walt: hire firm can have a diesel unit here by 5
       Fran: Both. Go.
       Kim: QA here, is the hire one oil free? that air touches product
       Walt: yes class 0, with a dryer
       Kim: I'll want a test before you use it
       Walt: course
       Nico: truck's at the gate
       Nico: he's asking where
       Walt: round the back by the bins
       Ash: thats loud
       Walt: hire unit piped in, holding 7 bar
       Kim: oil and moisture tubes both clear
       Bri: lines 2 and 3 going again 18:05
       Fran: What did we lose?
       Ash: about 5,200 cases
       Kim: plus 36 with bad seals from when the pressure dipped, binned
       Fran: We'll catch up on Sunday.
       Walt: needs diesel every 10 hrs, security will check it overnight
       Fran: And I want oil samples on both compressors every quarter.
       Walt: been asking for that for years
       Fran: I know. Leaving this open until the airend is in.
       Bri: and a new kettle`,
      { title: 'Compressed air loss' },
    ),
    keyFacts: [
      '4.8 bar',
      'high element temp',
      '2 and 3 shut down',
      '13:52',
      'bearing is breaking up',
      '3 weeks',
      'hire unit piped in',
      '18:05',
      '5,200',
      '36 with bad seals',
      'oil samples',
    ],
    cause: 'bearing is breaking up',
    falseLeads: ['just the heat'],
  },
};
