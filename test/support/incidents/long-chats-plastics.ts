import { type Incident, roomOf } from './incident.js';

/** Fictional, model-labelled group chats from makers of tyres, film and shoes. */
export const LONG_CHATS_PLASTICS: Record<string, Incident> = {
  'undercured tyres, with a corrected count': {
    snapshot: roomOf(
      `阿杰: 班長 B排出來的胎怪怪的
       阿杰: 胎肩摸起來黏黏的 有的還起泡
       班長: 幾號機
       阿杰: B7 B8
       班長: 規格？
       阿杰: 205/55R16
       班長: 兩台先不要裝生胎 開模放著
       阿杰: 好
       品保怡君: 我過去割一條
       阿豐: 早餐誰的 放在控制箱上面
       阿杰: 我的啦
       阿豐: 會被記點喔
       品保怡君: 割開裡面有蜂窩 硬度54 正常要62 欠硫
       班長: 從什麼時候開始
       阿杰: 交班的時候還好好的
       品保怡君: 我從6點以後的全部攔 條碼鎖了 一共84條
       配料老李: 不要又說是膠料喔
       班長: 就是要問你 是不是硫磺少加
       配料老李: 同一車膠A排也在用 人家都沒事
       配料老李: 流變儀T90也正常
       班長: 好啦
       阿豐: 總管壓力16公斤 沒掉
       阿豐: 紀錄器看起來也還好
       課長: 我在外面開會 有結果跟我說
       班長: 是
       阿豐: 測溫槍借一下
       阿杰: 沒電了
       阿豐: ……
       阿豐: 上模172 下模只有148
       班長: 兩台都是？
       阿豐: 嗯
       阿豐: 這兩台下模共用一顆卻水器
       阿豐: 📷
       阿豐: 卻水器被鐵鏽塞死 冷凝水排不掉積在下熱板 溫度當然上不去
       班長: 怎麼突然那麼多鏽
       阿豐: 禮拜天歲修換過一段管 包商沒吹管就接回去了
       班長: 吼
       品保怡君: 更正 是96條 不是84 漏算一台車
       配料老李: 尾牙要表演什麼 你們組決定沒
       班長: 現在不要問這個
       阿豐: 卻水器換一顆新的 管路排到水變清
       阿豐: 升溫中
       阿杰: 我先去上廁所
       阿豐: 下模171了
       品保怡君: 先各壓一條給我
       阿杰: 出來了
       品保怡君: 兩條硬度62、63 剖面沒有氣孔
       班長: 📌 B7 B8 11:25 恢復生產 停了3小時40分
       課長: 那96條呢
       品保怡君: 欠硫不能補 全部切胎圈報廢 沒有流到成品倉
       課長: 好
       課長: 同一條管後面還有誰
       阿豐: B9到B12 我今天下班前把濾網都拆來清
       課長: 包商驗收單加一項吹管 工務那邊我去講
       阿杰: 早餐冷掉了
       阿豐: 放控制箱上面啊
       班長: => resolved`,
      { title: 'B7、B8 加硫不足' },
    ),
    keyFacts: [
      '起泡',
      '不要裝生胎',
      '硬度54',
      '96條',
      '只有148',
      '鐵鏽塞死',
      '沒吹管',
      '卻水器換一顆',
      '62、63',
      '11:25',
      '切胎圈報廢',
      'B9到B12',
      '加一項吹管',
    ],
    cause: '鐵鏽塞死',
    falseLeads: ['硫磺少加'],
  },
  'gels in blown film after a silo mix-up': {
    snapshot: roomOf(
      `Tomasz: line 4 film is full of gels
       Tomasz: like sandpaper
       Tomasz: 📷
       Gail: since when
       Tomasz: roll 18 was ok, 19 onwards bad. so about 2:30
       Gail: what order
       Tomasz: bread bags for Harlow, job 55817
       Gail: camera count?
       Tomasz: 340 per m2, limit 25
       Gail: wow
       Ed: screen pack's probably gone
       Tomasz: pressure is 310 bar, bit high
       Ed: change it anyway
       Tomasz: k
       Gail: put 19 to 23 on the hold rack, don't let converting take them
       Bea: we already took 19
       Gail: have you cut it
       Bea: no just loaded
       Gail: off it comes then
       Bea: 😤
       Ed: anyone want my Saturday, I've got a wedding
       Bea: whose
       Ed: cousin
       Tomasz: I'll have it
       Tomasz: new screens in, exactly the same
       Ed: huh
       Ed: die's due a clean, it's been 7 weeks
       Priti: line 6 has just started doing it too
       Ed: so not the die
       Gail: what do 4 and 6 have in common
       Priti: silo 2
       Gail: both lines off please
       Priti: both down 15:50
       Gail: was there a delivery today
       Stu: tanker at 1
       Gail: ticket?
       Stu: in the office hang on
       Priti: I'll do a melt index while we wait
       Bea: what do I run in the meantime
       Gail: the carrier bag job
       Bea: ok
       Stu: oh no
       Stu: ticket says HDPE
       Stu: driver hooked up to 2 instead of 3, so 6 tonnes of HD went in on top of the LD
       Priti: MI 0.9 on the silo sample vs 2.0, that fits
       Gail: aren't those padlocked
       Stu: same key fits all of them
       Gail: of course it does
       Ed: we've got 12 pallets of bagged LD
       Gail: do it
       Ed: silo 2 valved off, both lines purged and feeding from bags
       Tomasz: my back is going to love this
       Priti: lift with your knees
       Tomasz: gel count 11
       Priti: 14 on mine
       Gail: lovely
       Tomasz: good rolls coming off from 18:20
       Gail: damage?
       Priti: 7 rolls across the two lines, 2.1 tonnes, all going to regrind
       Stu: haulier's sucking the silo out tomorrow at their cost
       Gail: Harlow will be a day late, they know
       Gail: Stu get different locks for each silo, and the key only goes out once the ticket's been checked
       Stu: yep
       Ed: so is Saturday a yes
       Tomasz: yes
       Gail: => resolved`,
      { title: 'Gels on line 4' },
    ),
    keyFacts: [
      'full of gels',
      '55817',
      '340 per',
      'hold rack',
      'line 6 has',
      '15:50',
      'hooked up to 2',
      'feeding from bags',
      'gel count 11',
      '18:20',
      '2.1 tonnes',
      'a day late',
      'different locks',
    ],
    cause: 'hooked up to 2',
    falseLeads: ['screen pack', 'due a clean'],
  },
  'soles that peel, reported by a customer': {
    snapshot: roomOf(
      `業務Sandy: 各位不好意思 客人驗貨沒過
       業務Sandy: PO 450088 慢跑鞋 抽80雙有9雙鞋頭開膠
       業務Sandy: 整票3600雙被擋下來
       廠長: 什麼時候的船
       業務Sandy: 下禮拜一
       廠長: @品管阿秀
       品管阿秀: 看到了
       品管阿秀: 我拿去拉
       成型阿勇: 我們都照SOP做喔
       廠長: 沒人說你
       品管阿秀: 拉力1.6 標準2.5kg/cm 膠都留在鞋面 大底那面是光的
       成型阿勇: 那是大底的問題啊 脫模劑沒洗掉吧
       大底阿發: 又我
       大底阿發: 水洗線的藥水昨天才換
       品管阿秀: 庫存的大底我用達因筆畫 38 可以
       大底阿發: 看吧
       廠長: 哪一天做的
       品管阿秀: 我對一下鞋舌標
       總務: 明天停車場畫線 車子請停後門
       成型阿勇: 後門很遠欸
       品管阿秀: 9雙都是14號 C線做的
       品管阿秀: A線B線的各拉5雙都有3以上
       廠長: C線先停 14號到今天C線做的通通挑出來
       成型阿勇: 好啦
       倉庫阿美: 要翻箱喔
       廠長: 翻
       倉庫阿美: 給我四個人
       成型阿勇: 烘箱55度 對的
       成型阿勇: 壓底機35公斤 12秒
       化工小邱: 膠水我看過 硬化劑有加
       化工小邱: 處理劑呢 你們用哪一罐
       成型阿勇: 架子上那罐啊
       化工小邱: 拍給我
       成型阿勇: 📷
       化工小邱: 這罐是EVA用的
       化工小邱: 橡膠底刷到EVA的處理劑 根本咬不住
       成型阿勇: 罐子長一樣啊
       化工小邱: 13號C線做拖鞋 換線的時候沒收走
       廠長: 確定嗎
       化工小邱: 我兩種各貼三片 等等拉
       業務Sandy: 客人一直打來
       總務: 下午茶有豆花
       倉庫阿美: 留給我們 我們在流汗
       化工小邱: EVA那罐1.5 橡膠專用的3.4 確定
       化工小邱: 錯的收走了 C線換成橡膠處理劑 刷子也全換
       品管阿秀: 首件5雙 都在3.2以上
       廠長: C線可以開了
       倉庫阿美: 挑完了 C線的總共1,120雙
       廠長: 拆底重貼 週六日加班
       成型阿勇: 喔
       品管阿秀: 拆壞的大概會有5% 要補料
       業務Sandy: 客人答應週一早上重驗 過了還趕得上船
       化工小邱: 處理劑以後分色貼標 換線由領班簽名清線
       廠長: 就這樣
       倉庫阿美: 豆花咧
       廠長: => resolved`,
      { title: '客驗鞋頭開膠' },
    ),
    keyFacts: [
      '450088',
      '3600雙',
      '拉力1.6',
      '14號 C線',
      'C線先停',
      'EVA的處理劑',
      '沒收走',
      '換成橡膠處理劑',
      '3.2以上',
      '1,120雙',
      '拆底重貼',
      '重驗',
      '分色貼標',
    ],
    cause: 'EVA的處理劑',
    falseLeads: ['脫模劑沒洗掉'],
  },
};
