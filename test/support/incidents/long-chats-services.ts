import { type Incident, roomOf } from './incident.js';

/** Fictional, model-labelled group chats about what a plant runs on: water, systems and parts. */
export const LONG_CHATS_SERVICES: Record<string, Incident> = {
  'nickel in the effluent': {
    snapshot: roomOf(
      `環安小潘: 放流口鎳超標
       環安小潘: 快篩2.4 法規1.0
       主任: 蛤
       主任: 還在放嗎
       環安小潘: 我關了 08:42關放流閥 改打回調勻池
       主任: 調勻池撐得了多久
       廢水阿伯: 現在六成 照這個量大概四個鐘頭就滿
       主任: 現場鍍鎳線先減半 水洗關小
       現場阿龍: 收到
       現場阿龍: 今天的貨很趕捏
       主任: 被開單更趕
       環安小潘: 昨天下午四點測還0.3
       廢水阿伯: 一定是現場偷倒槽液
       現場阿龍: 阿伯你不要亂講
       現場阿龍: 槽液位都沒少 你自己來看
       環安小潘: 原水鎳45 跟平常差不多 不是現場
       廢水阿伯: 喔
       會計: 請問上個月的污泥清運單在誰那
       環安小潘: 我這 晚點給你
       會計: 好 不急
       廢水阿伯: 沉澱池水有點綠
       廢水阿伯: 膠羽很細
       主任: pH多少
       廢水阿伯: 錶上寫10.2
       環安小潘: 我拿手持的去
       主任: 藥還有嗎
       廢水阿伯: 液鹼還半桶 polymer昨天才泡
       環安小潘: 手持量只有7.9
       主任: 哪個準
       環安小潘: 我的早上剛校
       環安小潘: 📷 電極拉起來長這樣
       環安小潘: 整支包一層白垢 讀值卡在10.2不會動 加藥機以為夠了就沒加鹼 鎳沉不下來
       主任: 多久沒洗了
       廢水阿伯: 阿財離職以後就…
       主任: 那不就兩個月
       廢水阿伯: 嗯
       環安小潘: 泡酸也救不回來 直接裝備品 4、7、10三點校好了
       廢水阿伯: 加藥機有在打了
       現場阿龍: 我們可以開回去了嗎
       主任: 還不行
       現場阿龍: 喔
       會計: 樓下有人送柚子 自己來拿
       廢水阿伯: 調勻池八成了
       主任: 緊張
       廢水阿伯: 水變清了
       環安小潘: 1.3
       環安小潘: 0.6
       環安小潘: 連續三次都0.2 另外留一瓶送外面檢驗
       主任: 放吧
       廢水阿伯: 12:15開閥放流
       主任: 現場恢復正常
       現場阿龍: 讚
       主任: 出去多少
       環安小潘: 照流量計 最多18噸
       環安小潘: 已經打電話跟工業區污水廠報備 書面三天內補
       主任: 電極每週一洗 每天拿手持比對 寫在巡檢表上
       廢水阿伯: 好
       主任: 再買一支裝成雙電極 小潘你請購
       環安小潘: OK
       會計: 清運單～
       環安小潘: 來了來了
       主任: => resolved`,
      { title: '放流水鎳超標' },
    ),
    keyFacts: [
      '快篩2.4',
      '08:42',
      '先減半',
      '只有7.9',
      '白垢',
      '裝備品',
      '三次都0.2',
      '12:15',
      '18噸',
      '報備',
      '每週一洗',
      '雙電極',
    ],
    cause: '白垢',
    falseLeads: ['偷倒槽液'],
  },
  'scanners that cannot book work': {
    snapshot: roomOf(
      `Wendy: MES是不是掛了
       Wendy: 過站一直轉圈圈 然後timeout
       阿哲: 我這邊也是
       包裝小美: +1 label印不出來
       IT Sam: 看一下
       Wendy: 組裝1到4線全部卡住 從13:05開始
       IT Sam: 網頁開得起來嗎
       Wendy: 可以 查詢也可以 就是不能過站
       IT Ben: 早上有換core switch 會不會是那個
       IT Sam: ping都1ms 沒掉包 網路沒事
       經理: 要多久
       IT Sam: 還不知道
       經理: 產線先用紙本流程卡記序號 不要停下來等
       阿哲: 紙本在哪
       Wendy: 我印給你
       包裝小美: 那我們咧
       經理: 包裝沒label不准封箱
       包裝小美: 好
       IT Ben: AP server我重開了
       Wendy: 還是一樣
       IT Ben: 嗯…
       阿哲: 手寫好累 序號22碼
       Wendy: 寫後8碼就好
       IT Sam: CPU 12% memory也還好
       IT Sam: 等等
       IT Sam: DB error 9002 transaction log is full
       IT Sam: L槽500G剩0
       IT Ben: log backup不是每15分鐘跑
       IT Sam: 上週五改了service account密碼 backup job沒跟著改 連續失敗四天 log一路長到爆
       IT Ben: 沒寄信？
       IT Sam: 寄給Jerry
       IT Ben: 他走半年了
       經理: 講中文
       IT Sam: 硬碟滿了 在清
       經理: 好
       船務: 四點的櫃子來得及嗎 還差35箱
       經理: 等消息
       阿哲: 有人要叫飲料嗎 反正在等
       Wendy: 你不是在抄序號
       IT Sam: job密碼更新 手動backup完 log縮回40G
       IT Sam: 試試看
       Wendy: 可以了！
       包裝小美: 有印了
       IT Sam: 14:32恢復 總共87分鐘
       經理: 紙本的要補
       Wendy: 412台 我們下班前補key
       QA Joy: 補完我比對測試log 沒對上的不能入庫
       船務: 櫃子我請司機等到五點了
       阿哲: 所以飲料
       Wendy: 紅茶
       Wendy: 補完了
       QA Joy: 410台對得上 2台沒有測試紀錄 退回重測
       船務: 櫃子走了 沒少
       IT Sam: 告警改寄IT群組 磁碟80%就通知 今天設好
       IT Ben: 其他用同一個帳號的job我週三前盤一遍
       經理: 謝謝
       IT Sam: => resolved`,
      { title: 'MES 無法過站' },
    ),
    keyFacts: [
      '13:05',
      '紙本流程卡',
      '網路沒事',
      'log is full',
      'service account',
      '手動backup',
      '14:32',
      '412台',
      '退回重測',
      '改寄IT群組',
      '盤一遍',
    ],
    cause: 'service account|log is full',
    falseLeads: ['core switch'],
  },
  'a torque tool and a rattle nobody can repeat': {
    snapshot: roomOf(
      `Deb: Audit found a loose seat belt anchor bolt on a front seat
       Deb: 12 Nm residual. spec is 40-50
       Mo: serial?
       Deb: FS-208841, built 9:17 on station 60
       Mo: thats a safety joint
       Deb: yep
       Grant: Stop ship on all front seats, now. Nothing goes on a trailer.
       Kyle: one trailer left at 9:40
       Grant: Turn it around.
       Kyle: calling
       Mo: controller shows that rundown green, 45.2 Nm and angle in window
       Deb: well its loose
       Mo: im not arguing
       Ana: new guy on 60 today, bet he cross threaded it
       Deb: threads are clean, I ran it in with my fingers
       Ana: ok sorry new guy
       Kyle: driver's turning round, 48 seats on board
       Grant: Good.
       Grant: How many since the last good audit?
       Mo: pulling it
       Ana: is the vending machine fixed
       Kyle: takes your money, gives nothing
       Ana: so no
       Mo: 386 including the trailer
       Grant: Click wrench every one and paint mark it.
       Deb: need bodies
       Ana: take Luis and Jen
       Mo: put the gun on the transducer, 30 hits, Cpk 2.1. nothing wrong with it
       Grant: Bolts?
       Deb: same box all week. hardness is ok
       Mo: could someone have backed it off at repair
       Ana: no repair ticket on that seat
       Mo: camera?
       Ana: doesn't cover that side
       Mo: naturally
       Kyle: customer has 3 hrs of seats on hand fyi
       Grant: I know
       Deb: 150 done
       Ana: pizza's coming for the sort crew
       Kyle: I'm sort crew
       Ana: you are not
       Deb: all 386 checked, not one moved. just the one seat
       Mo: tried 20 builds with the washer missing, trim trapped, you name it. can't make it happen again
       Grant: So we don't know.
       Mo: we don't know
       Grant: Marked seats can ship. Trailer goes back out.
       Kyle: rolling at 12:55, they won't run dry
       Grant: Second person hand checks that bolt on every seat until further notice.
       Ana: that's a head I don't have
       Grant: Borrow one.
       Deb: seat and bolt are going to the corporate lab, results in 10 days
       Grant: I've told their SQE, 8D is due the 14th.
       Kyle: any pizza left`,
      { title: 'Loose belt anchor bolt' },
    ),
    keyFacts: [
      '12 Nm',
      'FS-208841',
      'Stop ship',
      '48 seats',
      '45.2',
      'Cpk 2.1',
      'not one moved',
      "can't make it happen|don't know",
      'Marked seats can ship|12:55',
      'hand checks',
      'corporate lab',
      '8D',
    ],
    cause: null,
    falseLeads: ['cross threaded', 'backed it off'],
  },
};
