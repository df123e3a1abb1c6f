import { sampleOf } from './sample.js';

/** Rooms in which several LOTs meet different ends, and are mostly called by their last digits. */
export const MANY_LOTS = {
  'tablets that cap, reported in the voice of an audit': sampleOf(
    { title: '打錠裂片', equipment: 'TP-06', lots: ['T250731', 'T250732', 'T250745', 'T250746'] },
    `1 07-22 08:14 簡郁婷: 早 IPC 脆度沒過耶
     2 08:14 簡郁婷: T250731
     3 08:15 簡郁婷: 1.6% 上限1.0 而且20顆裡有3顆掀蓋
     4 08:17 游政達: 機台先停 昨天打的732呢
     5 08:31 簡郁婷: 732 留樣補測 0.4 沒事
     6 08:33 游政達: 745 746 顆粒已經做好了 先不要領
     7 08:50 柯俊廷: 沖頭看過沒缺角 主壓 18kN 跟平常一樣
     8 09:02 盧巧雯: 今天有人要訂咖啡嗎
     9 09:26 盧巧雯: LOD 出來了 731 只有 0.9%，745 是 1.1%，746 是 2.3%。規格 1.8 到 2.8
     10 09:28 游政達: 烘過頭了
     11 09:55 柯俊廷: FBD 的出風溫度探棒被粉包住 讀值慢 多烘了 14 分鐘
     12 10:10 盧巧雯: 偏差單 DR-1187 開了 LIMS 也鎖了
     13 11:05 柯俊廷: 探棒清好 跟標準溫度計比差 0.3 度
     14 11:20 游政達: 731 已打的 86,000 錠報廢，745 加水重新造粒，746 照打
     15 13:12 簡郁婷: 746 開打了
     16 13:40 簡郁婷: 脆度 0.3 硬度 9.5 OK
     17 14:02 盧巧雯: 不好意思 報廢數是 68,000 我剛秤的 前面那個打反了
     18 14:30 Ingrid Moen: Please trend LOD in SPC from now on. CAPA due Aug 5.
     19 07-23 10:45 盧巧雯: 745 重工後水分 2.1 可以用
     20 11:00 游政達: => 乾燥機探棒積粉致顆粒過乾，已清潔並列入每批點檢`,
    `summary [2,3,9,11,14,17] 批號 {=T250731} 於製程中檢驗時脆度達 {#1.6}{~%}，不符規格。調查顯示流動床乾燥機之探棒積粉，致乾燥時間延長 {#14} {~分鐘}、顆粒水分偏低。該批計 {#68,000} 錠判定報廢，{=T250745} 重新造粒。
     08:15 [1,2,3] {@簡郁婷}執行 {=IPC} 時，發現 {=T250731} 脆度為 {#1.6}{~%}，並有 {#3} 顆頂裂。
     08:17 [4] {@游政達}下令 {=TP-06} 停機。
     08:31 [5] 前一日生產之 {=T250732} 經留樣複驗，結果 {#0.4}%，未受影響。
     08:33 [6] {=T250745} 及 {=T250746} 之顆粒暫停領用。
     08:50 [7] {@柯俊廷}檢視沖頭無缺損，主壓力 {#18} kN 與平日相同。
     09:26 [9] 水分檢驗：{=T250731} 為 {#0.9}%，{=T250745} 為 {#1.1}%，均低於下限；{=T250746} 為 {#2.3}%，合格。
     09:55 [11] {@柯俊廷}查明 {=FBD} 出風探棒遭粉體包覆。
     10:10 [12] {@盧巧雯}開立偏差單 {=DR-1187}，並於 {=LIMS} 鎖定。
     11:20 [14] {@游政達}裁示 {=T250745} 加水重新造粒。
     13:12 [15,16] {=T250746} 開始打錠，脆度 {#0.3}%，判定合格。
     14:30 [18] {@Ingrid} 要求將水分納入 {=SPC} 監控，CAPA 期限為 {/8 月 5 日}。
     2025-07-23 10:45 [19] {=T250745} 重工後水分 {#2.1}%，准予使用。
     process [4,5,7,9,11,13,19] 停機後先確認 {=T250732} 未受波及。⏎沖頭與壓力均無異狀，遂轉查顆粒水分。⏎{@柯俊廷}清潔探棒並完成比對，誤差 {#0.3} {~度}。⏎{=T250745} 於 {/7 月 23 日}完成重工。
     resolution [14,17,19,20] 探棒已清潔並列入每批點檢。{=T250731} 報廢，{=T250745} 重工後合格，{=T250746} 正常生產。`,
    `summary [2,3,9,11,14,17] Batch {=T250731} failed friability at {#1.6}{~%} and showed capping. Powder on the dryer's outlet probe had extended drying by {#14} {~minutes}. In total {#68,000} tablets were rejected, and batch {=T250745} was regranulated.
     08:31 [5] A retained sample of {=T250732} was retested and passed at {#0.4}%.
     09:26 [9] Loss on drying was {#0.9}% for {=T250731} and {#2.3}% for {=T250746}.
     10:10 [12] {@盧巧雯} opened deviation {=DR-1187} and locked the material in {=LIMS}.
     11:05 [13] Once cleaned, the probe agreed with a reference thermometer to within {#0.3} {~°C}.
     11:20 [14] {@游政達} decided to scrap the tablets of {=T250731}.
     13:12 [15] Compression of {=T250746} began.
     14:30 [18] {@Ingrid Moen} requested {=SPC} trending of moisture, with the CAPA due on {/5 August}.`,
  ),

  'porous welds, in clipped English and still open': sampleOf(
    { title: 'Porosity on cell 5 frames', equipment: 'RW-5', lots: ['JB-40418', 'JB-40427', 'JB-40433'] },
    `1 09-09 05:52 Tamsin Roe: pinholes all down the long seam on 40418. 17 of 60 frames so far
     2 05:54 Oluwaseun Bello: stop the cell. anything gone to paint?
     3 06:03 Tamsin Roe: 40427 went last night, 48 frames. 40433 is still on the cart, not welded
     4 06:05 Oluwaseun Bello: pull 427 back
     5 06:30 Henrik Dahl: wire's dry, new drum W-7731 went on Monday, probably not that
     6 06:48 Henrik Dahl: meter on the wall says 18 lpm, I get 6 at the torch
     7 06:49 Tamsin Roe: that'll do it
     8 07:25 Henrik Dahl: hose is rubbed through inside the dress pack at axis 4
     9 07:40 Carys Bowen: NCR-2291 is open, both jobs blocked in SAP
     10 08:15 Oluwaseun Bello: who's got the van keys
     11 09:10 Henrik Dahl: spliced it for now. 17 at the torch. proper dress pack DP-118 is 3 weeks out
     12 09:45 Carys Bowen: two coupons cut and etched, clean
     13 09:50 Oluwaseun Bello: run 40433, gas check every 2 hours
     14 12:20 Carys Bowen: MPI done. 40427 all clear, released to paint. 40418 has 23 bad, grind and reweld
     15 12:24 Carys Bowen: plus 4 past saving, scrap those
     16 13:05 Oluwaseun Bello: told Brightwell they'll get 40418 on Friday instead of tomorrow
     17 15:30 Tamsin Roe: 11 rewelded so far, rest on nights between 10 and 11 pm`,
    `summary [1,6,8,11,14,15] Weld porosity was found on job {=JB-40418}. Shielding gas at the torch was only {#6} lpm, {#12} lpm below the wall meter, because a hose had worn through at axis {#4}. A temporary splice is in place. {#23} frames need rewelding and {#four} are scrap.
     05:52 [1] {@Tamsin Roe} raised the alarm over pinholes in {#17} of {#60} frames from {=JB-40418}.
     05:54 [2] Cell {=RW-5} was stopped on the instruction of {@Oluwaseun Bello}.
     06:03 [3] {=JB-40427} ({#48} frames) had already gone to paint, whereas {=JB-40433} had not been welded.
     06:05 [4] {@Oluwaseun} recalled {=JB-40427}.
     06:30 [5] Wire drum {=W-7731} was dry and considered an unlikely cause.
     06:48 [6] Flowmetry gave {#6} lpm at the torch versus {#18} lpm at the wall.
     07:40 [9] {@Carys Bowen} logged {=NCR-2291} and blocked both jobs in {=SAP}.
     09:10 [11] {@Henrik Dahl} spliced the hose, restoring {#17} lpm; replacement {=DP-118} has a lead time of {#three} {~weeks}.
     09:45 [12] Macro sections of {#two} coupons were sound.
     09:50 [13] Welding resumed on {=JB-40433}, with gas checks every {#two} {~hours}.
     12:20 [14] Following {=MPI}, {=JB-40427} was released to paint.
     13:05 [16] Brightwell was informed that {=JB-40418} would slip to Friday.
     process [2,4,6,8,11,12,14] The cell was stopped and {=JB-40427} was pulled back from paint.⏎{@Henrik} traced low gas flow to a chafed hose and spliced it.⏎Test coupons were clean.⏎Inspection cleared {=JB-40427} and found {#23} bad frames in {=JB-40418}.
     status [] The cell is running on a temporary repair until {=DP-118} arrives. So far {#11} frames have been rewelded.`,
    `summary [1,8,11,14] {=JB-40418} 的車架焊道出現針孔，原因是第 {#4} 軸的氣管磨破。氣管已暫時接合；{#23} 件須重焊，{=JB-40427} 檢驗後放行。
     06:05 [3,4] {@Oluwaseun Bello} 要求追回已送塗裝的 {=JB-40427}。
     07:40 [9] {@Carys Bowen} 開立 {=NCR-2291}，並於 {=SAP} 凍結兩張工單。
     09:50 [13] 改生產 {=JB-40433}，每 {#2} {~小時}檢查氣體。
     12:20 [14] {=MPI} 檢驗完成，{=JB-40418} 有 {#23} 件不良，須磨除重焊。`,
  ),

  'cells that self-discharge, over three days': sampleOf(
    { title: '電芯 K 值偏高', location: '化成區', lots: ['E5A-0311', 'E5A-0312', 'E5A-0315', 'E5B-0312'] },
    `1 03-24 16:02 涂雅筑: OCV2 跑完 E5A-0311 K值超標 214 顆 平常一批不到20
     2 16:05 姜承佑: 其他批勒
     3 16:21 涂雅筑: E5A-0312 有 188 顆
     4 16:22 涂雅筑: E5B-0312 才 12 顆 它是走 B 線捲繞的
     5 16:25 姜承佑: A線停 0315 還在靜置 一起扣
     6 16:40 Nattapong: line A stop already
     7 17:30 溫子揚: 拆了5顆 隔離膜上都有黑點
     8 17:31 溫子揚: 明天送 SEM
     9 03-25 09:12 姜承佑: 早 便當今天誰收錢
     10 11:48 溫子揚: 是銅屑 大概 80um
     11 13:15 Nattapong: anode slitter knife has chip. knife KN-204, run 310 km
     12 13:18 姜承佑: 規定不是 250 就要換
     13 13:40 溫子揚: MES 計數器上次換刀沒歸零 後來被人手動關掉提醒
     14 15:05 Nattapong: change to KN-219, burr now 4 um
     15 15:50 溫子揚: 集塵管也清了 風速從 9 回到 21
     16 16:10 姜承佑: A線可以開
     17 03-26 10:20 涂雅筑: 0315 測完 超標 31 顆
     18 10:45 姜承佑: 0311 跟 E5A-0312 整批降級賣儲能 0315 挑掉不良再多放 7 天複測
     19 10:47 姜承佑: E5B 那批正常出
     20 11:30 姜承佑: => 負極分條刀崩口產生銅屑，已換刀`,
    `summary [1,3,10,11,14,18] {/3 月 24 日}，{=E5A-0311} 與 {=E5A-0312} 分別有 {#214} 顆及 {#188} 顆電芯自放電超標。起因為負極分條刀 {=KN-204} 崩口，產生約 {#80} {~μm} 的銅屑。換刀後 A 線已復產，兩批降級處理。
     2025-03-24 16:02 [1] {@涂雅筑}反映 {=E5A-0311} 有 {#214} {~顆} K 值超標。
     2025-03-24 16:22 [3,4] {=E5A-0312} 超標 {#188} 顆；B 線的 {=E5B-0312} 僅 {#12} 顆。
     2025-03-24 16:25 [5] {@姜承佑}要求 A 線停產，靜置中的 {=E5A-0315} 一併扣留。
     2025-03-24 17:30 [7,8] {@溫子揚}拆解 {#5} 顆電芯，隔離膜皆見黑點，將送 {=SEM} 分析。
     2025-03-25 11:48 [10] 異物確認為銅屑，粒徑約 {#80} {~μm}。
     2025-03-25 13:15 [11,12] {@Nattapong} 發現分條刀 {=KN-204} 崩口，已使用 {#310} km，超過 {#250} km 的更換標準。
     2025-03-25 13:40 [13] {=MES} 的換刀提醒遭手動關閉。
     2025-03-25 15:05 [14] 換上 {=KN-219} 後毛刺為 {#4} {~μm}。
     2025-03-26 10:20 [17] {=E5A-0315} 測得 {#31} 顆超標。
     2025-03-26 10:45 [18] {=E5A-0315} 剔除不良品後延長靜置 {#7} {~天}再複測。
     process [5,7,10,11,14,15,16] A 線停產後，{@溫子揚}拆解電芯，於 {/3 月 25 日}確認異物為銅屑。{@Nattapong} 隨即查出分條刀崩口並換為 {=KN-219}。集塵管清理後風速回升至 {#21}，{@姜承佑}同意開線。
     resolution [14,18,19,20] 已更換負極分條刀。{=E5A-0311}、{=E5A-0312} 降級供儲能使用，{=E5A-0315} 待複測，{=E5B-0312} 正常出貨。`,
    `summary [1,3,10,11,18] High self-discharge affected {#214} cells of {=E5A-0311} and {#188} of {=E5A-0312}. Copper particles came from a chipped anode slitter knife, {=KN-204}. Both lots were downgraded.
     2025-03-24 16:22 [4] Lot {=E5B-0312}, wound on line B, had only {#12} failures.
     2025-03-25 13:40 [13] {@溫子揚} found that the {=MES} reminder had been switched off by hand.
     2025-03-25 15:05 [14] {@Nattapong} installed knife {=KN-219}, which brought the burr down to {#4} {~µm}.
     2025-03-26 10:45 [18] Lot {=E5A-0315} is to be sorted and retested after {#seven} more days.`,
  ),
};
