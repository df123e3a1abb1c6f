import { type Incident, roomOf } from './incident.js';

/** Fictional, model-labelled group chats from a dye house, a paper mill and a paint plant. */
export const LONG_CHATS_PROCESS: Record<string, Incident> = {
  'navy that dyes red, over two shifts': {
    snapshot: roomOf(
      `淑芬: 早安
       阿源: 早
       淑芬: 那個
       淑芬: 昨晚出缸的丈青
       淑芬: 對色燈下面看起來偏紅
       阿源: 哪一缸
       淑芬: 5號跟6號都有
       阿源: 電腦測色多少
       淑芬: DE 1.9 客人只收0.8以內
       廠務阿標: 今天下午兩點消防演習 大家記得
       阿源: 又要演
       協理: 誰家的單
       淑芬: 儒興的 泳裝布
       淑芬: 缸號D0612-05 D0612-06 一缸450公斤
       協理: 先不要送定型
       淑芬: 05已經推過去了耶
       協理: 拉回來
       定型阿水: 還沒上機 我推回去
       定型阿水: 擋到路了啦 你們那邊台車很多
       淑芬: 歹勢
       協理: 今天還有幾缸丈青
       生管Amy: 排4缸
       協理: 深色的都先暫停 淺色往前排
       生管Amy: 好 我改排程
       阿源: 應該是夜班秤錯料 那個新來的
       夜班阿弟: 我沒有喔
       夜班阿弟: 我都有掃條碼
       阿源: 你還沒睡喔
       夜班阿弟: 被你們吵醒
       化驗小雯: 秤料紀錄我調出來了 三支染料誤差都在0.5%內
       阿源: 好啦 錯怪你
       夜班阿弟: 要請飲料
       化驗小雯: 我用現場的染料打個小樣
       協理: 多久
       化驗小雯: 一個半小時
       生管Amy: 客人在問交期 我要怎麼回
       協理: 先不要回
       生管Amy: 喔
       阿源: 升溫曲線兩缸都照走 130度持溫40分
       阿源: 浴比1:10 也對
       定型阿水: 誰的安全帽放在我機台上
       廠務阿標: 我的
       廠務阿標: 等下去拿
       生管Amy: 中午有人要訂八方嗎
       淑芬: 鍋貼10個
       阿源: 韭菜15
       化驗小雯: 我減肥
       化驗小雯: 小樣出來了 顏色是準的 DE 0.3
       阿源: 那染料沒事
       協理: 化驗室跟現場差在哪
       化驗小雯: 我們用純水
       化驗小雯: 啊
       化驗小雯: 我去接現場的水
       阿源: 水？
       化驗小雯: 現場軟水硬度180ppm 平常都10以下
       化驗小雯: 用這個水再打一次 一樣偏紅
       協理: @廠務阿標
       廠務阿標: 在看了
       廠務阿標: 📷
       廠務阿標: 鹽桶上面結一層硬殼 看起來是滿的 底下其實空了
       廠務阿標: 樹脂三天沒再生到 硬水直接進染缸
       協理: 不是每天巡嗎
       廠務阿標: 有巡 只有用看的
       協理: 唉
       阿源: 難怪這兩天毛巾洗起來怪怪的
       廠務阿標: 鹽塊敲掉 補了8包 手動再生兩輪
       廠務阿標: 要三個鐘頭
       協理: 儲水槽的水呢
       廠務阿標: 60噸 要放掉嗎
       協理: 放
       生管Amy: 八方到了
       淑芬: 醬油呢
       生管Amy: 在袋子底下
       廠務阿標: 演習照常喔
       阿源: 你還有空演習
       廠務阿標: 哈哈
       晚班阿宏: 接班了 現在是怎樣
       阿源: 水的問題 等阿標
       晚班阿宏: 了
       化驗小雯: 出水硬度剩4ppm
       協理: 先染一缸看看
       晚班阿宏: 5號缸 17:20 進布
       淑芬: 我先走囉 明天見
       阿源: 88
       晚班阿宏: 6號缸的濾網我順便洗一洗
       協理: 好
       晚班阿宏: 📷 出缸了 DE 0.4
       協理: 漂亮
       協理: 深色恢復排產
       生管Amy: 那兩缸呢
       阿源: 05可以剝色重染 06太深救不回來 改染黑色轉庫存
       生管Amy: 那要補一缸胚布 交期從18號延到21號 我跟客人說好了
       協理: 以後每班開缸前滴定一次硬度 鹽桶要拿棍子戳
       廠務阿標: 收到
       廠務阿標: 線上硬度計我也請人報價了 大概6萬
       協理: 再說
       夜班阿弟: 我的飲料呢
       協理: => resolved`,
      { title: '丈青色偏紅' },
    ),
    keyFacts: [
      'DE 1.9',
      'D0612-05',
      '深色的都先暫停',
      '0.5%內',
      '180ppm',
      '硬殼',
      '三天沒再生',
      '手動再生',
      '4ppm',
      'DE 0.4',
      '剝色重染',
      '延到21號',
      '滴定一次',
    ],
    cause: '硬殼|沒再生',
    falseLeads: ['秤錯料'],
  },
  'sheet breaks that stop by themselves': {
    snapshot: roomOf(
      `Hank: PM2 just broke again
       Hank: thats 5 since midnight, all at the 3rd press
       Wes: what grade
       Hank: 42 lb liner
       Wes: edge or middle
       Hank: tending side edge every time
       Carol: how much time have we lost
       Hank: bout 3 hrs 10 all told
       Carol: slow it down
       Hank: dropped from 2400 to 2150 fpm
       Wes: gotta be the trim squirt
       Hank: looked at it already
       Wes: look again
       Hank: 🙄
       Dom: I'm at the wet end anyway, I'll do it
       Dom: both nozzles cutting clean, swapped em regardless
       Hank: and there goes number 6
       Wes: well crap
       Carol: Bill wants an update at 7
       Wes: Bill can come thread it
       Dom: lol
       Lena: lab here. freeness 410, consistency and pH all where they always are
       Wes: any slime
       Lena: I'll plate it but that takes 2 days
       Lena: ATP swab was low tho
       Carol: what about the cameras
       Hank: camera 4 is fogged up, cant see squat
       Dom: its been like that since june
       Wes: felt is 38 days old, we usually get 45
       Dom: moisture scan on it is flat
       Wes: hm
       Hank: anybody bringing biscuits
       Dom: wife made some
       Hank: bless her
       Carol: what's on the floor
       Lena: reels 2207 thru 2211 have edge cracks, I blocked them, 96 tons
       Carol: can we trim them
       Lena: should be able to
       Ron: days here. whats the story
       Hank: breaks. have fun
       Ron: thanks a lot
       Ron: draws look normal to me
       Wes: we went thru all that
       Ron: just sayin
       Ron: no breaks for 4 hours now and nobody touched a thing
       Carol: bring it up slow
       Ron: 2250
       Ron: 2325
       Ron: at full speed since 11:45
       Carol: so what do I tell Bill
       Wes: honest answer is we never found what did it
       Lena: winder took 4 inches off all five reels, they ship as narrow rolls
       Wes: press felt comes off Thursday's outage and goes to the vendor to be looked at
       Dom: I wrote a work order for an air purge on camera 4
       Carol: ok leaving this open til the felt report
       Ron: any biscuits left
       Dom: no`,
      { title: 'PM2 sheet breaks' },
    ),
    keyFacts: [
      '5 since midnight',
      '3 hrs 10',
      '2150',
      'nozzles cutting clean',
      '96 tons',
      'no breaks for 4 hours',
      '11:45',
      'never found',
      'narrow rolls',
      'goes to the vendor',
      'air purge',
    ],
    cause: null,
    falseLeads: ['trim squirt'],
  },
  'craters in a topcoat, in Simplified Chinese': {
    snapshot: roomOf(
      `小刘: 王工在吗
       小刘: 面漆线出来的保险杠有缩孔
       王工: 多不多
       小刘: 这一小时下了80件 26件有
       王工: 什么颜色
       小刘: 珍珠白 黑的也有
       王工: 拍个照
       小刘: 📷
       王工: 典型的缩孔 有油或者硅
       赵主任: 别往里挂了 先把线清空
       小刘: 好的
       小刘: 10点15停的上件
       孙姐: 主机厂下午三点的车 要200件
       赵主任: 库里有多少
       孙姐: 140
       赵主任: 先等等
       王工: 我怀疑压缩空气带油
       老马: 不可能 上周刚换的滤芯
       王工: 测一下嘛
       老马: 行行行
       老马: 白布吹了五分钟 干干净净 气没问题
       王工: 油漆呢 换批次没有
       小刘: 没换 还是那几桶
       孙姐: 食堂今天有红烧肉
       老马: 给我留点
       王工: 实验室用同一桶漆喷板 没有缩孔
       王工: 底漆出来的件我看了 也是好的
       王工: 那就在打磨擦净这一段
       赵主任: 今天那边有什么不一样
       小刘: 人还是那几个人
       小刘: 哦对 手套换了
       王工: 什么手套
       小刘: 原来蓝色的用完了 库房发的白色的
       王工: 拿一双过来
       孙姐: 那是采购新找的 便宜两毛
       赵主任: 又是采购
       王工: 📷 左边是白手套摸过的 一喷全是坑 右边没摸的是好的
       王工: 实锤了 新手套上有硅油脱模剂
       赵主任: 白手套全部收回 一双都不许留
       小刘: 收了 一共17双 库房还有4箱也封了
       老马: 那用啥
       孙姐: 二车间有蓝的 我去借
       王工: 工作台和挂具都得用除硅剂擦
       小刘: 在擦了
       老马: 肉没了
       孙姐: 哈哈哈
       小刘: 台子挂具擦了两遍 人都换回蓝手套了
       王工: 试喷20件 一个坑都没有
       赵主任: 开线
       小刘: 12:50 重新上件
       赵主任: 坏的有多少
       小刘: 线上清出来的加一起 58件 全部打磨返喷
       孙姐: 三点先发140 剩下60晚上八点补一车 主机厂同意了
       赵主任: 今后进涂装车间的辅料 必须先做缩孔试验才能采购
       王工: 我来写规定
       赵主任: 好
       赵主任: => resolved`,
      { title: '保险杠面漆缩孔' },
    ),
    keyFacts: [
      '26件',
      '10点15',
      '气没问题',
      '硅油脱模剂',
      '全部收回|17双',
      '换回蓝手套',
      '试喷20件',
      '12:50',
      '58件',
      '先发140',
      '缩孔试验',
    ],
    cause: '硅油脱模剂',
    falseLeads: ['压缩空气带油'],
  },
};
