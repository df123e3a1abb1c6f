import { type Incident, roomOf } from './incident.js';

/** Fictional, model-labelled group chats whose people send a few words at a time. */
export const LONG_CHATS_FRAGMENTS: Record<string, Incident> = {
  'wafers that chip at the saw': {
    snapshot: roomOf(
      `小琪: 學長
       小琪: 在嗎
       小琪: DS-04切出來背崩很大
       阿倫: 多大
       小琪: 最大65um
       小琪: spec 30
       阿倫: 整片嗎
       小琪: CH2比較嚴重
       小琪: 📷
       阿倫: 哇
       阿倫: 先不要切了
       小琪: 已經按stop了
       小琪: 22:15
       阿倫: 哪批
       小琪: WK3391
       小琪: 25片切到第9片
       阿倫: 前面8片呢
       小琪: 我看一下
       領班: 怎麼了
       阿倫: 背崩
       領班: 又是4號
       阿倫: 對啊 這台帶賽
       領班: 乖乖是不是過期了
       小琪: 哈哈哈 我看
       小琪: 真的過期了
       領班: 明天去買
       小琪: 1到5片OK
       小琪: 6到9都有
       領班: 整批hold給PE
       小琪: 好
       阿倫: 刀用多久
       小琪: 1800米
       阿倫: 還早啊
       阿倫: 不管 先換刀
       領班: 我去巡一下 有事叫我
       阿倫: 換了 磨刀中
       小琪: 宵夜要吃什麼
       阿倫: 鹹酥雞
       小琪: 昨天才吃
       阿倫: 那妳決定
       阿倫: dummy切了
       阿倫: 還是崩
       阿倫: 跟刀無關
       PE志偉: 我看到hold了
       PE志偉: 水量多少
       阿倫: 1.5 正常
       PE志偉: 轉速
       阿倫: 40000
       PE志偉: recipe沒人動吧
       阿倫: 沒
       PE志偉: tape呢
       小琪: 跟3號機同一捲 3號沒事
       PE志偉: 嗯
       PE志偉: 真空看一下
       阿倫: -62
       PE志偉: 太低了吧 平常-85
       阿倫: 對欸
       阿倫: alarm設-60 剛好沒叫
       PE志偉: 拆table
       阿倫: 在拆
       小琪: 我訂永和豆漿喔
       領班: 蛋餅加一
       阿倫: 喔喔喔
       阿倫: table下面的O-ring
       阿倫: 缺一角
       阿倫: 📷
       阿倫: 吸不緊 片子會抖
       PE志偉: 合理
       PE志偉: 小琪妳說第6片之前有做什麼嗎
       小琪: 有清table
       小琪: 拿起來沖水
       PE志偉: 大概裝回去的時候壓到
       小琪: 對不起
       阿倫: 沒事啦
       阿倫: O-ring換新
       阿倫: -86了
       PE志偉: dummy再一片
       小琪: 豆漿到了
       領班: 多少錢
       小琪: 35
       阿倫: 背崩18um
       PE志偉: 可以
       PE志偉: 剩下16片繼續
       小琪: 00:40開切
       PE志偉: 6到9片送AOI全檢
       小琪: 好
       領班: 早班會不會來不及
       PE志偉: 還好
       小琪: AOI出來了
       小琪: 4片共ink掉312顆
       PE志偉: 其他放行
       PE志偉: 真空alarm全部機台改-75
       阿倫: 八台喔
       PE志偉: 對
       阿倫: 好吧 明天改
       領班: 乖乖記得
       阿倫: 綠色的
       領班: => resolved`,
      { title: 'DS-04 背崩' },
    ),
    keyFacts: [
      '65um',
      '22:15',
      'WK3391',
      '整批hold',
      '跟刀無關|還是崩',
      '-62',
      '缺一角',
      'O-ring換新',
      '18um',
      '00:40',
      '312顆',
      '改-75',
    ],
    cause: '缺一角',
    falseLeads: ['乖乖'],
  },
  'an oven that scorches one side of the bread': {
    snapshot: roomOf(
      `kaz: oi
       kaz: tunnel oven
       kaz: burning everything on the operator side
       kaz: 📷
       Bev: oh thats bad
       Bev: white 800s?
       kaz: ya
       Bev: how long
       kaz: 20 min maybe
       Bev: stop feeding it
       kaz: prover's full tho
       Bev: i know
       Bev: divider off too
       kaz: off at 3.40
       Mick: what now
       Bev: burnt bread
       Mick: someone's been at the recipe
       Mick: guarantee it
       kaz: wasnt me
       Bev: log says no edits since the 4th
       Mick: hmph
       Mick: omw
       Trish: tesco wagon is 6am
       Bev: yes trish
       Trish: just saying
       kaz: its snowing btw
       Trish: no way
       kaz: way
       Mick: zone 1 230
       Mick: zone 2 235
       Mick: zone 3 says 228 but its roaring
       Bev: meaning
       Mick: dunno yet
       kaz: want the ladder
       Mick: ta
       Trish: is the A1 shut
       kaz: not yet
       Mick: my probe says 291 in zone 3
       Bev: jesus
       Mick: ha
       Mick: thermocouple
       Mick: its slid half out of its pocket
       Mick: reading the lagging basically
       Mick: so burner just sits on full
       Bev: how
       Mick: clamp screw's gone
       Mick: hygiene were up there sunday
       Bev: gone where
       Mick: ...good question
       Bev: find it
       kaz: on the roof of the oven, got it
       Bev: thank god
       Mick: pushed it home, new clamp, lockwired
       Mick: cooling
       kaz: brew?
       Mick: 2 sugars
       Trish: me too
       Mick: 229 on both now
       Bev: chuck a rack through
       kaz: colour's even
       kaz: core 96
       Bev: go
       kaz: feeding from 5.05
       Trish: whats the damage
       Bev: 1900 loaves burnt
       Bev: plus 600kg dough overproved
       Bev: all pig feed
       Trish: tesco will be 40 trays light
       Trish: topping up on the 10 oclock
       Bev: fine
       Mick: ill lockwire the other 5 probes at the weekend
       Bev: and probes go on the post clean checklist
       kaz: cars buried
       Bev: => resolved`,
      { title: 'Tunnel oven burning loaves' },
    ),
    keyFacts: [
      'operator side',
      '3.40',
      'no edits',
      '291',
      'slid half out',
      'clamp screw',
      'new clamp',
      '5.05',
      '1900 loaves',
      '600kg',
      '40 trays',
      'other 5 probes',
      'post clean checklist',
    ],
    cause: 'slid half out',
    falseLeads: ['at the recipe'],
  },
  'a forklift, a rack and a hurt wrist': {
    snapshot: roomOf(
      `阿信: 出事了
       阿信: 成品倉堆高機撞到料架
       阿信: 上面兩板掉下來
       倉管課長: 人呢
       倉管課長: 有沒有人受傷
       阿信: 阿坤手腕腫起來
       阿信: 人清醒 可以走
       工安小葉: 我馬上到
       工安小葉: 所有人離開C區
       工安小葉: 不要去撿
       阿信: 好
       倉管課長: 幾點的事
       阿信: 大概14:10
       人資: 要叫救護車嗎
       工安小葉: 我看了 不用
       人資: 那我載他去童綜合
       倉管課長: 麻煩妳
       人資: 健保卡有帶嗎
       阿信: 他說在置物櫃
       工安小葉: 📷 C-07柱子凹進去
       工安小葉: C06到C08封鎖線拉好了
       廠長: 是不是開太快
       廠長: 講過多少次
       阿信: 他平常很慢欸
       工安小葉: 我調監視器
       出貨小敏: 不好意思 那我C區的貨
       倉管課長: 今天不要想
       出貨小敏: 喔好
       出貨小敏: 那我先出A區
       工安小葉: 看完了
       工安小葉: 速度不快 大概時速5
       工安小葉: 煞車燈有亮 車沒停
       廠長: 蛤
       保養阿國: 幾號車
       阿信: 3號
       保養阿國: 鑰匙拔掉 我來看
       阿信: 拔了
       倉管課長: 掉的是什麼
       阿信: 馬達
       阿信: 48台
       出貨小敏: 那是明天要出日本的…
       保養阿國: 踏板踩到底
       保養阿國: 油壺乾的
       保養阿國: 左輪分泵在漏
       保養阿國: 煞車油漏光了
       廠長: 早上點檢呢
       阿信: 表上都打勾
       工安小葉: 整個禮拜的都先勾好了
       廠長: ……
       廠長: 其他四台現在全部檢查
       保養阿國: 好
       人資: 掛到號了 前面還有12個
       倉管課長: 辛苦
       出貨小敏: 外面有一台貨車在按喇叭
       阿信: 叫他等
       保養阿國: 四台都OK
       保養阿國: 3號車叫原廠拖回去修
       人資: X光出來了
       人資: 沒骨折 扭傷
       人資: 醫生說休三天
       廠長: 還好
       倉管課長: 叫他好好休息
       品保: 馬達看完了
       品保: 19台外殼裂 報廢
       品保: 29台回線上重測
       出貨小敏: 日本的我改下週二的船
       工安小葉: 料架廠商明天早上來換柱子
       工安小葉: 換好之前C區繼續封
       廠長: 點檢改成當天掃QR 班長要覆核
       廠長: 柱腳全部加防撞
       工安小葉: 收到
       人資: 我們回來了 阿坤說謝謝大家
       阿信: 👍`,
      { title: '成品倉堆高機撞料架' },
    ),
    keyFacts: [
      '兩板掉下來',
      '14:10',
      '封鎖線',
      '速度不快',
      '分泵在漏|煞車油漏光',
      '先勾好',
      '四台都OK',
      '原廠拖回去',
      '扭傷',
      '19台',
      '29台',
      '換柱子',
      '掃QR',
    ],
    cause: '分泵在漏|煞車油漏光',
    falseLeads: ['開太快'],
  },
};
