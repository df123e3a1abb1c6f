import { sampleOf } from './sample.js';

/** Rooms with much small talk, reported at length and with more left to inference. */
export const TALKATIVE = {
  'sputtered glass that peels, reported in flowing prose': sampleOf(
    { title: 'ITO 膜剝落', equipment: 'SP-02', location: 'L3', lots: ['G7A1105', 'G7A1108', 'G7A1121'] },
    `1 10-14 20:41 阿凱: 學長 百格又掉了
     2 20:41 阿凱: G7A1108 抽3片掉2片
     3 20:43 紀柏宏: 哪一級
     4 20:44 阿凱: 2B 要4B以上
     5 20:46 紀柏宏: 先不要投了 我吃完飯過去
     6 20:47 阿凱: 好
     7 21:20 紀柏宏: recipe沒人動過 功率 6.5kW 氬氣 120 都一樣
     8 21:22 Sunny Hsu: 前面那批 1105 我來補測
     9 21:50 Sunny Hsu: 1105 5B 沒事
     10 21:52 Sunny Hsu: 1108 共 360 片 我在 MES hold 了
     11 22:05 紀柏宏: RGA 看水氣沒有比較高 不是漏
     12 22:07 阿凱: 宵夜要訂嗎 滿300免運
     13 22:08 Sunny Hsu: 不用
     14 22:31 Sunny Hsu: 水滴角 38度！平常10以下
     15 22:33 紀柏宏: 那是前面沒洗乾淨
     16 23:02 尤世昌: 清洗機 CL-04 的 UV 燈 六支熄了四支 安定器燒掉
     17 23:03 紀柏宏: 沒有alarm？
     18 23:06 尤世昌: 它只看總開關
     19 10-15 00:25 尤世昌: 從 CL-01 拆一顆過來先頂著 六支都亮了
     20 00:58 Sunny Hsu: 水滴角 7度
     21 01:40 阿凱: 試鍍3片 都5B
     22 01:42 紀柏宏: 開吧 1121 先上
     23 08:30 藍經理: 昨晚辛苦 那360片能救嗎
     24 08:52 Sunny Hsu: 可以退膜重鍍 大概損失 5% 要兩天
     25 08:55 藍經理: 做 另外照度計月底前裝上去 世昌你負責
     26 09:10 藍經理: => 清洗機 UV 安定器故障，已更換`,
    `summary [2,10,14,16,19,22,24] {/10 月 14 日}晚間，{=G7A1108} 於百格測試出現 {=ITO} 膜剝落，共 {#360} {~片}遭到扣留。團隊追查後發現，清洗機 {=CL-04} 的安定器燒毀，{#6} 支 UV 燈中有 {#4} 支熄滅，使玻璃表面清潔不足。更換安定器後，產線於隔日 {:01:42} 恢復生產，受影響產品將退膜重鍍。
     2025-10-14 20:41 [1,2] {@阿凱}在例行抽檢中發現 {=G7A1108} 附著力不良，{#3} 片樣品中有 {#2} 片剝落。
     2025-10-14 20:46 [5] {@紀柏宏}接獲通報後，要求 {=SP-02} 暫停投片。
     2025-10-14 21:20 [7] {@紀柏宏}核對製程配方，功率 {#6.5} {~kW} 與氬氣流量 {#120} 均未變動。
     2025-10-14 21:50 [8,9] {@Sunny Hsu} 補測前一批 {=G7A1105}，結果正常。
     2025-10-14 21:52 [10] {=G7A1108} 共 {#360} {~片}於 {=MES} 系統中扣留。
     2025-10-14 22:05 [11] 經 {=RGA} 分析未見水氣升高，排除腔體洩漏的可能。
     2025-10-14 22:31 [14,15] {@Sunny} 量得水滴角高達 {#38} 度（平時低於 {#10} 度），研判問題出在前段清洗。
     2025-10-14 23:02 [16] {@尤世昌}檢查 {=CL-04}，發現安定器燒毀導致 {#四}支 UV 燈熄滅。
     2025-10-15 00:25 [19] {@尤世昌}自 {=CL-01} 拆用安定器應急，燈管全數恢復。
     2025-10-15 01:40 [20,21] 水滴角回到 {#7} 度，試鍍 {#3} {~片}皆通過百格測試。
     2025-10-15 01:42 [22] {@紀柏宏}同意復機，由 {=G7A1121} 開始投產。
     2025-10-15 08:55 [24,25] {@藍經理}核准退膜重鍍，預估損失 {#5}{~%}，並指派{@尤世昌}於月底前加裝照度計。
     process [5,7,9,11,14,16,19,20,21] 首先暫停投片，並確認 {=G7A1105} 不受影響。⏎接著{@紀柏宏}依序排除配方與真空洩漏。⏎由於水滴角達 {#38} 度，調查轉向清洗站，{@尤世昌}隨後找到故障的安定器。⏎以 {=CL-01} 的零件替換後，水滴角降至 {#7} 度，試鍍結果合格。
     status [] 事件已解決，產線正常運作；{#360} 片的重工預計需時 {#2} {~天}。
     resolution [19,24,25,26] 已更換 {=CL-04} 的 UV 安定器。{=G7A1108} 將退膜重鍍，另於月底前加裝照度計以防再發。`,
    `summary [2,10,16,19,22] On the evening of {/October 14}, lot {=G7A1108} failed the cross-hatch adhesion test and {#360} sheets were placed on hold. The root cause was a burnt-out ballast in cleaner {=CL-04}, which left {#four} of its {#six} UV lamps dark. Production resumed at {:1:42 am} with lot {=G7A1121}.
     2025-10-14 21:50 [9] Lot {=G7A1105} was retested by {@Sunny Hsu} and showed no problem.
     2025-10-14 22:05 [11] An {=RGA} scan showed no excess moisture, ruling out a leak.
     2025-10-14 22:31 [14] The water contact angle was {#38}°, far above the usual {#10}°.
     2025-10-15 00:25 [19] {@尤世昌} borrowed a ballast from {=CL-01} as a stopgap.
     2025-10-15 08:52 [23,24] Stripping and recoating was estimated to take {#two} {~days}, with a {#5}{~%} loss.
     resolution [24,25,26] The ballast was replaced, the held glass will be recoated, and {@尤世昌} will fit a UV meter by the end of the month.`,
  ),

  'metal in biscuits, reported in the passive': sampleOf(
    { title: 'Metal detector rejects, line 6', equipment: 'MD-6', lots: ['25188A', '25188B', '25189A'] },
    `1 07-07 13:12 Bronwyn Tait: 6 is spitting packs out, 9 in a row
     2 13:13 Ikenna Obi: real or is it the wet product thing again
     3 13:21 Bronwyn Tait: real. broke one up, bit of wire about 4mm
     4 13:22 Ikenna Obi: stop everything
     5 13:30 Marguerite Fox: wands passed at 12 and again just now so the detector's good. holding 25188B, 1,340 cases
     6 13:31 Ikenna Obi: and A?
     7 13:38 Marguerite Fox: 25188A was done by 11, different flour silo, no rejects. leaving it
     8 13:40 Bronwyn Tait: sending my lot to break
     9 14:15 Piotr Wrona: oven band is fine, walked the whole thing
     10 14:52 Piotr Wrona: got it. sifter SF-3 mesh torn, hole about 60mm
     11 14:55 Marguerite Fox: when was it last looked at
     12 14:58 Piotr Wrona: sheet says July 1
     13 15:05 Marguerite Fox: XRF says 304 stainless, same as the mesh
     14 15:20 Ikenna Obi: cake in the canteen for Jo's birthday btw
     15 16:35 Piotr Wrona: new screen in, magnet cleaned, 31 bits on it
     16 16:40 Ikenna Obi: dump the dough
     17 16:58 Bronwyn Tait: 450 kg binned
     18 17:45 Marguerite Fox: first 200 packs through clean. ok to run as 25189A
     19 07-08 09:15 Marguerite Fox: recount on the hold, it's 1,430 cases not 1,340. all to be destroyed, logged in TMS as HN-5528
     20 09:40 Ikenna Obi: => Sifter screen replaced, now checked every shift.`,
    `summary [1,3,10,15,18,19] Wire fragments of about {#4} {~mm} were detected in biscuits on line {#6}. They were traced to a torn mesh in sifter {=SF-3}. After the screen had been replaced, production was restarted under {=25189A}, and {#1,430} cases of {=25188B} were condemned.
     13:12 [1] {#Nine} consecutive packs were rejected by {=MD-6}, as reported by {@Bronwyn Tait}.
     13:21 [3] A piece of wire roughly {#4} {~mm} long was recovered from a rejected pack.
     13:22 [4] A full stop was ordered by {@Ikenna Obi}.
     13:38 [7] Lot {=25188A}, made from another silo, was judged unaffected.
     14:15 [9] The oven band was inspected by {@Piotr Wrona} and no damage was seen.
     14:52 [10] A {#60} {~mm} tear was discovered in the mesh of {=SF-3}.
     14:58 [11,12] The sifter was last inspected on {/1 July}.
     15:05 [13] The wire was identified by {=XRF} as {#304} stainless steel, matching the mesh.
     16:35 [15] The screen was renewed and {#31} fragments were removed from the magnet.
     16:58 [16,17] On the instruction of {@Ikenna Obi}, {#450} {~kg} of dough was discarded.
     17:45 [18] The first {#200} packs were clear, and the line was released by {@Marguerite Fox} to run {=25189A}.
     2025-07-08 09:15 [19] The held quantity was corrected to {#1,430} cases and recorded in {=TMS} under {=HN-5528}.
     process [4,5,7,9,10,13,15,17,18] The line was stopped and {=25188B} was put on hold, while {=25188A} was cleared.⏎The oven band was eliminated as a source before the tear in {=SF-3} was found.⏎A new screen was fitted by {@Piotr}, and {#450} {~kg} of dough was thrown away.⏎The repair was verified on {#200} packs.
     status [] The incident was closed on {/July 8}. Destruction of the held stock is pending.
     resolution [15,19,20] The sifter screen was replaced and is now checked every shift. All {#1,430} cases of {=25188B} will be destroyed.`,
    `summary [1,3,5,10,19] {#6} 號線金屬檢測機連續剔除產品，查出約 {#4} {~mm} 的金屬絲，來源為篩粉機 {=SF-3} 的篩網破損。{=25188B} 共 {#1,430} 箱將全數銷毀。
     13:38 [7] {@Marguerite Fox} 判定 {=25188A} 使用不同麵粉筒倉，不需扣留。
     15:05 [13] 以 {=XRF} 確認異物為 {#304} 不鏽鋼，與篩網材質相同。
     16:35 [15] {@Piotr Wrona} 換上新篩網，並自磁鐵清出 {#31} 個碎片。
     17:45 [18] 前 {#200} 包檢測無異常，以批號 {=25189A} 恢復生產。`,
  ),
};
