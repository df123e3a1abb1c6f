import { type Incident, roomOf } from './incident.js';

/** Fictional, model-labelled group chats from food and drink plants. */
export const LONG_CHATS_FOOD: Record<string, Incident> = {
  'wire in frozen dumplings': {
    snapshot: roomOf(
      `阿桃: 組長
       阿桃: 金檢機一直叫
       阿桃: 高麗菜豬肉的 半小時打掉11包
       美玲: 試片有過嗎
       阿桃: 有 三支都有叫
       美玲: 打掉的不要丟 拿給我
       阿桃: 放紅籃了
       國強: 是不是又是產品沒凍透 誤判
       美玲: 我拆看看
       廠長: 早
       國強: 廠長早
       秀琴: 今天外勞宿舍停水 有兩個會晚到
       廠長: 知道了
       美玲: 📷 真的有東西 細鐵絲大概6mm
       美玲: 拆5包3包有
       廠長: 整線停下來
       阿桃: 9:20停的
       廠長: 今天做多少了
       秀琴: 我算一下
       秀琴: 從7點到現在186箱 批號1108A
       美玲: 全部移到待驗區 我貼單
       廠長: 昨天的呢
       美玲: 昨天金檢紀錄0包 而且餡是今天早上才打的
       廠長: 好
       國強: 鐵絲喔 會不會是菜商那邊帶進來的
       秀琴: 上次是橡皮筋
       阿桃: 還有蝸牛
       國強: 哈哈
       美玲: 剩下的菜我拿去過金檢 12籃都沒叫
       美玲: 肉也沒有
       美玲: 打好的餡會叫
       國強: 那就是中間 切菜 脫水 攪拌
       國強: 我一台一台拆
       秀琴: 人先調去包湯圓喔
       廠長: 可以
       國強: 切菜機刀都好好的
       阿桃: 阿強你的手機在響
       國強: 不要理他
       國強: 有了
       國強: 脫水機的網籃底下破一個洞 網絲一根一根翹起來
       國強: 📷
       美玲: 粗細一樣 都是0.4的不鏽鋼 就是它
       廠長: 那個用多久了
       國強: 我來就在了 至少六年
       廠長: 有新的嗎
       國強: 二廠有一個沖孔板的 我開車去載
       秀琴: 順便幫我拿公文
       國強: 好啦
       阿桃: 那我們先洗機台
       美玲: 攪拌桶跟成型機都要拆洗喔
       阿桃: 知
       秀琴: 中午吃麵 要的舉手
       阿桃: 🙋
       國強: 沖孔的籃子裝上去了 試轉不會晃
       美玲: 洗完了 我看過可以
       美玲: 新打的餡做300包 金檢0包
       廠長: 開吧
       阿桃: 13:50開始包了
       廠長: 早上那些不要冒險 186箱連同剩的餡90公斤全部銷毀
       秀琴: 全聯明天的單會少60箱 今晚加班兩小時補
       阿桃: 蛤
       美玲: 以後開工前點檢加看網籃 表單我這週改好
       廠長: 謝謝大家
       廠長: => resolved`,
      { title: '水餃線金檢連續剔除' },
    ),
    keyFacts: [
      '11包',
      '細鐵絲',
      '9:20',
      '1108A',
      '待驗區',
      '網籃底下破',
      '沖孔的籃子裝上',
      '300包',
      '13:50',
      '全部銷毀',
      '少60箱',
      '點檢加看網籃',
    ],
    cause: '網籃底下破',
    falseLeads: ['沒凍透', '菜商'],
  },
  'flat cans from a seamer': {
    snapshot: roomOf(
      `Jo: hey is anyone from QA on yet
       Marcus: just walked in
       Jo: warehouse found soft cans on last night's pale ale, pallet's wet at the bottom
       Marcus: ugh
       Marcus: how many pallets
       Jo: 3 that I can see
       Dee: what's the code
       Jo: PA-0931
       Dee: we canned 14 pallets of that
       Marcus: ok nothing from that run leaves the building, I'm taping it off
       Tyler: distributor's here at 10 for 6 of those lol
       Dee: not any more
       Tyler: I'll call him
       Jo: line's running the lager right now btw
       Dee: same seamer. kill it
       Jo: line down 7:35
       Raf: morning. what did I miss
       Tyler: scroll up
       Raf: new pallet of lids went on yesterday, I'd put money on those
       Marcus: could be
       Marcus: give me 20 to do teardowns
       Tyler: who left the forklift unplugged
       Jo: not me
       Tyler: it's at 12%
       Raf: classic
       Marcus: lids mic fine, curl and compound same as the old ones
       Raf: there goes my money
       Marcus: heads 1 2 and 4 are good
       Marcus: head 3 overlap is 0.7mm, we need 1.0 minimum
       Dee: so every fourth can
       Marcus: pretty much
       Raf: opening it up
       Dee: need a hand?
       Raf: need a coffee
       Jo: on it
       Raf: 📷
       Raf: second op roll on 3 barely turns
       Raf: bearing's full of rust, grease line to it is pinched behind the guard so it's been running dry
       Dee: since when
       Raf: guard came off for the 16oz changeover on the 2nd so probably then
       Dee: great
       Tyler: distributor is ok with Friday, he wasn't thrilled
       Raf: got a roll in the crib
       Jo: do I dump the filler bowl or leave it
       Dee: leave it, keep it cold
       Raf: new roll and bearing on, grease line rerouted outside the guard
       Marcus: run me a dozen
       Jo: coming
       Marcus: overlap 1.15 on head 3, held 90 psi no bubbles
       Dee: send it
       Jo: canning again as of 11:10
       Tyler: what about the lager from this morning
       Marcus: only 40 cases, dumping those
       Marcus: pale ale we squeezed and weighed, 5 pallets leakers going down the drain, other 9 stay in the warm room for a week
       Tyler: rip
       Dee: seam checks go from once a shift to every 2 hours, all four heads
       Marcus: fair
       Raf: I'll put grease flow on the changeover sheet
       Jo: food truck's here
       Dee: => resolved`,
      { title: 'Soft cans, pale ale' },
    ),
    keyFacts: [
      'soft cans on',
      'PA-0931',
      'leaves the building',
      '7:35',
      '0.7mm',
      'grease line to it is pinched',
      'new roll and bearing',
      '1.15',
      '11:10',
      '40 cases',
      '5 pallets',
      'every 2 hours',
    ],
    cause: 'pinched',
    falseLeads: ['pallet of lids'],
  },
};
