import { type Incident, roomOf } from './incident.js';

/** Fictional, model-labelled group chats from electronics plants. */
export const LONG_CHATS_ELECTRONICS: Record<string, Incident> = {
  'open vias from a starved plating rectifier': {
    snapshot: roomOf(
      `佩君: 有人在嗎
       佩君: 電測那邊反映今天孔破很多
       阿凱: 多少
       佩君: 料號8821 測了240片 open 31片
       阿凱: 靠 一成多
       課長: 平常呢
       佩君: 平常不到1%
       課長: @志豪 你二銅的 看一下
       志豪: 在開會 十分鐘
       佩君: 批號P2407-115 後面116也在等測
       課長: 116先不要測 兩批都扣著
       佩君: 好
       小芬: 請問今天誰要加班 我要報便當
       阿凱: 我
       佩君: 我也
       志豪: 來了 切片有做嗎
       佩君: 送了 實驗室說半小時
       志豪: 我猜是除膠渣沒除乾淨 上禮拜藥水有點低
       阿凱: 除膠渣早上才分析過欸
       志豪: 數據貼一下
       阿凱: 高錳酸鉀58 咬蝕量0.32 都在範圍內
       志豪: 喔 那當我沒說
       課長: 業務剛打來問 我先擋著
       佩君: 📷 切片 孔中間銅只剩9um 要求20以上
       志豪: 是薄 不是斷
       志豪: 那是電鍍的事了
       志豪: 這兩批走哪一槽
       阿凱: 我翻一下
       阿凱: 都是7號槽
       課長: 7號槽先停 其他槽照跑
       阿凱: 停了
       小芬: 便當5個 還有人要嗎 4點半截止
       志豪: 加我
       志豪: 勾表誰拿走了
       阿凱: 在我桌上
       志豪: 整流器顯示420A 勾表勾出來才260
       課長: 怎麼差那麼多
       志豪: 等等 我爬上去看
       佩君: 小心喔
       志豪: 📷
       志豪: 飛靶的V座整個綠掉了
       志豪: 銅綠太厚接觸不到 電流過不去 孔銅才鍍不上
       課長: 不是每週都要刷嗎
       阿凱: 7號在最裡面 保養表上根本沒有它 去年加槽的時候漏掉
       課長: ……
       志豪: 菜瓜布還有嗎
       阿凱: 櫃子第二層
       小芬: 便當到了 放休息室
       志豪: V座四個都磨亮了 螺絲也重鎖
       志豪: 再勾 415A
       課長: 跑一掛試鍍板
       阿凱: 下了 要70分鐘
       課長: 先去吃飯
       佩君: 今天雞腿好小
       阿凱: 漲價還縮水
       佩君: 試鍍板切片 孔銅24um
       課長: 好 開
       阿凱: 7號槽19:40開始進板
       課長: 那兩批怎麼辦
       佩君: 115電測過的也不敢出 整批480片報廢
       佩君: 116還沒蝕刻 可以回去補鍍
       課長: 心痛
       課長: 生管那邊我去講 補料要晚3天交
       志豪: 保養表我把7號槽補進去 另外每班勾一次電流
       課長: 好 大家辛苦
       阿凱: 下班下班
       課長: => resolved`,
      { title: '電測孔破偏高' },
    ),
    keyFacts: [
      '31片',
      'P2407-115',
      '兩批都扣著',
      '9um',
      '7號槽先停',
      '才260',
      '銅綠太厚',
      '保養表上根本沒有',
      '磨亮',
      '24um',
      '19:40',
      '480片報廢',
      '補鍍',
      '每班勾一次',
    ],
    cause: '銅綠|V座整個綠',
    falseLeads: ['除膠渣沒除乾淨'],
  },
  'a test yield drop that nobody explains': {
    snapshot: roomOf(
      `Ivy: Hi all, FT yield alarm
       Ivy: device MX310 on T-12, yield 81.4%, baseline 97
       Kevin: which bin
       Ivy: 幾乎都是bin 7 leakage
       Kevin: lot?
       Ivy: N5A218.1
       Ray: 又是這顆
       Kevin: site有集中嗎
       Ivy: 我拉一下
       Ivy: 四個site差不多
       Ray: socket髒了吧 先清再說
       Kevin: 四個一起髒也太巧
       Ray: 清一下又不用錢
       Mandy: 這批客戶週四要 大家幫忙一下
       Kevin: 知道
       Ray: 清完了 retest 200顆
       Ivy: 跑中
       Mandy: 有人要喝50嵐嗎
       Ivy: 四季春微糖
       Ray: 1號 去冰
       Ivy: retest還是fail 36顆 沒差
       Ray: 好吧
       Kevin: golden sample跑一下
       Ivy: golden 10顆全pass
       Kevin: 那tester應該OK
       Kevin: 搬去T-15 cross check
       Ray: T-15在跑別的 要等到3點
       Kevin: 等
       Amber: QA這邊先hold N5A218.1 同wafer lot的N5A218.2也一起
       Mandy: .2也要喔
       Amber: 要
       Mandy: 😭
       Ray: 飲料到了
       Ray: load board搬過去了
       Ivy: T-15一樣 82%
       Kevin: 所以跟著料走 不是機台
       Amber: CP data有看嗎
       Kevin: 看了 CP 96.8 map也沒pattern
       Ray: 會不會是封裝受潮
       Kevin: 有可能 烤烤看
       Ivy: 125度 4小時 進烤箱了
       Mandy: 4小時…
       Amber: 我先去接小孩 晚點看手機
       Kevin: ok
       Ray: 晚班誰接
       Ivy: 阿吉
       阿吉: 我來了 烤完要幹嘛
       Kevin: 50顆fail的重測
       阿吉: 收
       阿吉: 烤完50顆只救回2顆
       Kevin: 不是濕氣
       Ray: 沒招了
       Amber: X-ray我下午有照5顆 線弧都正常
       Kevin: 目前原因不明 挑10顆送宜特做decap跟EMMI 下週二出報告
       Mandy: 那我週四怎麼辦
       Amber: 兩批共18,000顆 報告出來前都不能出
       Mandy: 倉庫還有舊批6K 我先拿去頂 剩下的跟客戶談延一週
       Kevin: 後面進來的MX310每批先抽測500顆 低於95就叫我
       阿吉: 好
       Ray: 半夜也叫嗎
       Kevin: 叫
       Ray: 哈哈`,
      { title: 'MX310 FT low yield' },
    ),
    keyFacts: [
      '81.4%',
      'bin 7',
      'N5A218.2',
      'fail 36顆',
      'T-15一樣|跟著料走',
      '只救回2顆|不是濕氣',
      '原因不明',
      'decap',
      '18,000',
      '舊批6K',
      '抽測500顆',
    ],
    cause: null,
    falseLeads: ['socket髒', '封裝受潮'],
  },
};
