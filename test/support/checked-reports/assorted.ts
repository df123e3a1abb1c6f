import { sampleOf } from './sample.js';

export const ASSORTED = {
  'chipped dies from a wafer saw': sampleOf(
    { title: '切割崩角異常', equipment: 'DS-02', lots: ['K25B031', 'K25B032', 'K25B040'] },
    `1 02-18 10:05 邱佳玲: DS-02 切完的 K25B031 正崩超規 量到 48um 規格25
     2 10:07 徐國榮: 幾片了
     3 10:08 邱佳玲: 切了9片 前面4片是好的
     4 10:09 徐國榮: 停機 K25B032 先不要上
     5 10:26 郭承翰: 刀痕寬 41 平常32 刀子有問題
     6 10:44 郭承翰: 刀才切了 1800 公尺 不該這樣 再看一下水
     7 11:02 郭承翰: 左邊噴嘴被膠屑堵住 水量只剩0.4 設定1.5
     8 11:05 徐國榮: 膠屑哪來的
     9 11:20 梁淑君: 第5片開始換了新的膠膜 TP-880 比舊的薄20um 切太深了
     10 11:58 郭承翰: 噴嘴通了 刀換新 切割高度往上調 0.02mm
     11 12:40 邱佳玲: dummy切兩片 崩角最大 14um
     12 12:45 徐國榮: OK 開 先跑 K25B040
     13 15:30 梁淑君: 那5片挑完 壞 312 顆 良率 96.1%
     14 15:50 徐國榮: 以後換膜要走變更單 淑君 2/25 前把SOP改掉
     15 16:00 徐國榮: => 清除噴嘴堵塞並調整切割高度`,
    `summary [1,7,9,10,13] {=K25B031} 於 {=DS-02} 切割後崩角達 {#48} {~μm}，超過規格 {#25} μm。原因為改用較薄的膠膜 {=TP-880} 後切入過深，膠屑堵塞噴嘴。清理並調整高度後復機，不良 {#312} {~顆}。
     10:05 [1] {@邱佳玲}通報 {=K25B031} 正面崩角 {#48} {~μm}，超出規格。
     10:08 [3] 已切割 {#9} {~片}，其中前 {#4} 片正常。
     10:09 [4] {@徐國榮}指示停機，{=K25B032} 暫緩上機。
     10:26 [5] {@郭承翰}量得刀痕寬度 {#41}，高於平時的 {#32}，懷疑刀片異常。
     10:44 [6] 刀片僅使用 {#1,800} {~公尺}，轉而檢查切割水。
     11:02 [7] {@郭承翰}發現左側噴嘴遭膠屑堵塞，水量降至 {#0.4}。
     11:20 [9] {@梁淑君}指出自第 {#5} 片起改用膠膜 {=TP-880}，厚度較原本少 {#20} {~μm}。
     11:58 [10] 疏通噴嘴、更換刀片，並將切割高度上調 {#0.02} {~mm}。
     12:40 [11] {@邱佳玲}試切 {#2} {~片}，最大崩角 {#14} μm。
     12:45 [12] {@徐國榮}同意復機，先生產 {=K25B040}。
     15:30 [13] {@梁淑君}完成篩選，不良 {#312} {~顆}，良率 {#96.1}{~%}。
     15:50 [14] {@徐國榮}要求於 {/2 月 25 日}前修訂 SOP。
     process [4,5,7,9,10,11] {@徐國榮}下令停機。{@郭承翰}由刀痕變寬追查，發現噴嘴堵塞；{@梁淑君}確認起因是新膠膜較薄。清除堵塞、換刀並調高 {#0.02} {~mm} 後，試切崩角降至 {#14} {~μm}。
     status [] 事件已結案，SOP 修訂預計於 {/2 月 25 日}前完成。
     resolution [10,14,15] 已清除噴嘴堵塞並調整切割高度，日後更換膠膜須提出變更申請。`,
    `summary [1,7,9,10] Dies from lot {=K25B031} showed chipping of {#48} {~µm} against a {#25} µm limit. A thinner tape had been introduced, and its debris blocked a water nozzle. The nozzle was cleared and the cutting height adjusted.
     10:09 [4] {@徐國榮} stopped the saw and held back lot {=K25B032}.
     11:02 [7] {@郭承翰} found the left nozzle clogged with tape debris.
     11:20 [9] {@梁淑君} explained that the new tape, {=TP-880}, was {#20} {~µm} thinner.
     11:58 [10] The blade was changed and the cutting height raised by {#0.02} {~mm}.
     12:40 [11] {#Two} dummy wafers showed chipping of at most {#14} {~µm}.
     15:30 [13] Sorting rejected {#312} dies, for a yield of {#96.1}{~%}.
     status [] The incident is closed. The SOP is to be revised by {/February 25}.`,
  ),

  'a freezer that warms overnight, in English and still open': sampleOf(
    {
      title: 'Blast freezer 3 high temperature',
      equipment: 'BF-3',
      lots: ['CK-0612A', 'CK-0612B', 'CK-0613A'],
    },
    `1 06-13 02:35 Rosa Delgado: BF-3 alarming, air temp -11C, should be -30
     2 02:41 Femi Adeyemi: what's in it
     3 02:43 Rosa Delgado: CK-0612B, 22 racks of fillets, loaded at 11:15pm
     4 02:50 Femi Adeyemi: move what fits to BF-1. calling Walt
     5 03:40 Rosa Delgado: 14 racks moved, no room for the other 8
     6 03:55 Walt Jensen: coil is a block of ice. defrost hasn't run since Tuesday
     7 04:30 Walt Jensen: hot gas solenoid SV-12 has power but isn't opening. doing it by hand
     8 06:10 Walt Jensen: coil's clear, pulling down, -24 now
     9 07:25 Imogen Clarke: cores on the 8 left behind got up to -4C. holding 1,920 kg for micro, results in 48 hours
     10 07:30 Imogen Clarke: CK-0612A was out before this started, no concern
     11 08:15 Walt Jensen: no spare valve here. supplier says June 17
     12 08:20 Femi Adeyemi: manual defrost every 6 hours until then. CK-0613A goes in BF-2
     13 08:22 Rosa Delgado: I'll tell day shift`,
    `summary [1,6,7,9,11] Air temperature in {=BF-3} rose to -{#11}{~°C} because the coil had iced up after defrost solenoid {=SV-12} stopped opening. {#1,920} {~kg} of product is on hold for testing, and a new valve is awaited.
     02:35 [1] {@Rosa Delgado} reported an alarm on {=BF-3}, with the air at −{#11} {~°C} instead of −{#30} °C.
     02:43 [3] The freezer held {#22} racks of lot {=CK-0612B}, loaded at {:23:15}.
     02:50 [4] {@Femi Adeyemi} directed that product be transferred to {=BF-1}.
     03:40 [5] {#Fourteen} racks were transferred; {#eight} remained for lack of space.
     03:55 [6] {@Walt Jensen} found the evaporator coil iced over, with no defrost since Tuesday.
     04:30 [7] {@Walt} determined that solenoid {=SV-12} was energised but not opening, and began a manual defrost.
     06:10 [8] With the coil clear, the temperature had fallen to -{#24}°C.
     07:25 [9] {@Imogen Clarke} placed {#1920} {~kg} on hold pending microbiological results in {#48} {~hours}.
     07:30 [10] Lot {=CK-0612A} was confirmed to be unaffected.
     08:15 [11] A replacement valve is expected on {/17 June}.
     08:20 [12] {@Femi Adeyemi} ordered a manual defrost every {#six} {~hours} and routed {=CK-0613A} to {=BF-2}.
     process [4,5,6,7,8,9] 1. {@Rosa Delgado} moved {#14} racks to {=BF-1}.⏎2. {@Walt Jensen} found the coil iced and traced it to {=SV-12}.⏎3. The coil was defrosted by hand.⏎4. {@Imogen Clarke} held the product that had warmed to -{#4}{~°C}.
     status [] The incident is still open. The freezer is being defrosted manually every {#6} {~hours} until the valve arrives on {/June 17}.`,
    `summary [1,6,7,9] {=BF-3} 急速冷凍庫溫度升至 -{#11}{~°C}，原因為除霜電磁閥 {=SV-12} 未開啟，盤管結冰。{#1,920} {~公斤}產品扣留待驗。
     02:43 [3] 庫內有 {=CK-0612B} 共 {#22} 架，於{:晚上 11 點 15 分}入庫。
     03:55 [6] {@Walt Jensen} 發現盤管結冰，自週二起未除霜。
     07:25 [9] {@Imogen Clarke} 扣留 {#1,920} {~公斤}送微生物檢驗。
     08:20 [12] {@Femi Adeyemi} 指示每 {#6} {~小時}手動除霜一次。`,
  ),

  'burrs on stamped terminals': sampleOf(
    {
      title: '端子毛邊過大',
      incident_type: 'quality_issue',
      equipment: 'PR-15',
      lots: ['S1107-21', 'S1107-22'],
    },
    `1 11-07 13:32 洪秋香: 15號沖床的端子毛邊 0.09 上限是0.05
     2 13:35 魏經理: 上次巡檢幾點
     3 13:36 洪秋香: 十一點半 那時候0.03
     4 13:40 魏經理: 中間做的都攔下來
     5 13:58 洪秋香: S1107-21 後面3捲 跟 S1107-22 1捲 總共四萬八千顆
     6 14:25 阿宗: 模具拆了 第4站沖頭崩一角
     7 14:40 阿宗: 下模卡廢料 吸廢料的管子掉了 真空只有 -12kPa
     8 14:42 魏經理: 有備品嗎
     9 14:45 阿宗: 沖頭 PN-3306 剩最後一支
     10 16:15 阿宗: 裝好了 管子加束環 真空回到 -55
     11 16:38 洪秋香: 首件30顆 毛邊最大0.02 過
     12 16:40 魏經理: 開機 今天加班到八點
     13 17:05 宋雅琪: 沖頭補訂5支 交期10天
     14 17:20 魏經理: 那4捲報廢 不要挑了
     15 17:30 魏經理: => 更換沖頭、固定吸料管，不良品報廢`,
    `summary [1,5,6,7,10,14] {#15} 號沖床生產的端子毛邊達 {#0.09}，超過上限 {#0.05}。原因是吸廢料管脫落，廢料卡模造成第 {#4} 站沖頭崩角。更換沖頭後恢復生產，{#48,000} {~顆}報廢。
     13:32 [1] {@洪秋香}巡檢發現端子毛邊 {#0.09}，超出上限。
     13:36 [2,3] 前次巡檢為 {:11:30}，當時毛邊 {#0.03}。
     13:40 [4] {@魏經理}要求攔截該期間的所有產品。
     13:58 [5] {@洪秋香}隔離 {=S1107-21} {#3} {~捲}及 {=S1107-22} 1 捲，共 {#48,000} 顆。
     14:25 [6] {@阿宗}拆模，確認第 {#4} 站沖頭崩角。
     14:40 [7] 查出吸廢料管脫落，真空僅 -{#12} {~kPa}。
     16:15 [9,10] {@阿宗}換上備品沖頭 {=PN-3306} 並以束環固定管路，真空恢復至 -{#55} kPa。
     16:38 [11] 首件 {#30} {~顆}檢驗合格，毛邊最大 {#0.02}。
     16:40 [12] {@魏經理}指示復機，並加班至 {:20:00}。
     17:05 [13] {@宋雅琪}補訂沖頭 {#5} {~支}，交期 {#10} {~天}。
     17:20 [14] {@魏經理}決定 {#4} {~捲}全數報廢。
     process [4,5,6,7,10,11] 先攔截前次巡檢後生產的 {#48,000} {~顆}。{@阿宗}拆模發現沖頭崩角，並查出吸廢料管脫落。更換沖頭、固定管路後，{@洪秋香}以首件 {#30} 顆確認合格。
     status [] 已解決，備品沖頭 {#5} {~支}已訂購。
     resolution [10,14,15] 沖頭已更換，吸料管加裝束環；受影響的 {#4} {~捲}報廢。`,
  ),
};
