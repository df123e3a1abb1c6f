import { sampleOf } from './sample.js';

export const UTILITIES = {
  'pure water that loses its resistivity': sampleOf(
    { title: '純水水質異常', equipment: 'DI-1', location: '純水站', lots: ['C5R118', 'C5R122', 'C5R127'] },
    `1 09-03 05:48 賴俊男: 純水出口比電阻一直掉 現在 15.2 平常18以上
     2 05:55 詹主任: 清洗站有在用嗎
     3 05:57 柯雅玲: 有 WS-4 正在洗 C5R118 五點二十進去的
     4 05:58 詹主任: 洗完那批就停 後面不要進
     5 06:20 賴俊男: RO產水導電度 4 正常 問題在後段
     6 06:45 賴俊男: 混床B塔出口矽 38ppb A塔只有 2
     7 06:47 詹主任: B塔不是上個月才換樹脂？
     8 07:30 翁志強: 拆開看了 底部集水器裂開 樹脂跑掉大概三分之一
     9 07:32 翁志強: 後面的濾心上都是樹脂
     10 07:35 詹主任: 先單走A塔 撐得住嗎
     11 07:38 賴俊男: 流量會從每小時20噸剩12噸 清洗站開一半可以
     12 08:50 翁志強: 濾心12支全換 管路沖了40分鐘
     13 09:25 賴俊男: 18.1了 TOC 3ppb
     14 09:30 詹主任: WS-4 WS-5 開 WS-6 先不開
     15 10:10 柯雅玲: C5R118 表面微粒 平均 57顆 規格20以下 重洗
     16 11:40 柯雅玲: 重洗完 9顆 過了  C5R122 沒碰到水 不影響
     17 09-04 15:15 翁志強: 新集水器裝好 樹脂補了 350公升 B塔上線
     18 15:40 詹主任: 出口加裝樹脂捕捉器 志強9/19前弄好
     19 15:45 詹主任: => B塔集水器破裂，已更換並補充樹脂`,
    `summary [1,8,13,15,16,17] 純水比電阻於清晨降至 {#15.2}，原因為混床 B 塔集水器破裂、樹脂流失。暫以 A 塔供水並更換濾心後水質恢復，B 塔於 {/9 月 4 日}修復。受影響的 {=C5R118} 重洗後合格。
     2025-09-03 05:48 [1] {@賴俊男}發現純水出口比電阻下降至 {#15.2}（正常值 {#18} 以上）。
     2025-09-03 05:57 [3] {@柯雅玲}回報 {=WS-4} 自 {:05:20} 起正在清洗 {=C5R118}。
     2025-09-03 05:58 [4] {@詹主任}指示該批洗完後暫停進貨。
     2025-09-03 06:20 [5] RO 產水導電度正常，研判異常位於後段。
     2025-09-03 06:45 [6] {@賴俊男}測得 B 塔出口矽濃度 {#38} {~ppb}，遠高於 A 塔的 {#2} ppb。
     2025-09-03 07:30 [8,9] {@翁志強}拆檢發現底部集水器破裂，約 1/3 樹脂流失並附著於下游濾心。
     2025-09-03 07:38 [10,11] 改為 A 塔單獨供水，每小時流量由 {#20} {~噸}降為 {#12} 噸。
     2025-09-03 08:50 [12] {@翁志強}更換 {#12} {~支}濾心，並沖洗管路 {#40} {~分鐘}。
     2025-09-03 09:25 [13] 比電阻回升至 {#18.1}，TOC 為 {#3} {~ppb}。
     2025-09-03 09:30 [14] {@詹主任}同意 {=WS-4} 與 {=WS-5} 復機，{=WS-6} 維持停機。
     2025-09-03 10:10 [15] {=C5R118} 表面微粒平均 {#57} {~顆}，超出規格，安排重洗。
     2025-09-03 11:40 [16] {@柯雅玲}確認重洗後微粒降至 {#9} {~顆}，{=C5R122} 未受影響。
     2025-09-04 15:15 [17] {@翁志強}裝妥新集水器並補充樹脂 {#350} {~L}，B 塔恢復運轉。
     process [4,5,6,8,11,12,13,17] {@詹主任}先暫停清洗站進貨。{@賴俊男}逐段量測，排除 RO 後鎖定 B 塔（矽 {#38} {~ppb}）。{@翁志強}拆檢確認集水器破裂。改由 A 塔供水並更換 {#12} 支濾心後，比電阻回到 {#18.1}。隔日完成 B 塔修復，補充樹脂 {#350} {~公升}。
     status [] 事件已解決。{@翁志強}將於 {/9 月 19 日}前加裝樹脂捕捉器。
     resolution [16,17,19] 已更換 B 塔集水器並補充樹脂，{=C5R118} 重洗合格。`,
    `summary [1,8,13,15,16] Pure water resistivity fell to {#15.2} because a cracked collector let resin escape from mixed bed B. Quality recovered to {#18.1} on bed A alone. Lot {=C5R118} was rewashed and passed.
     2025-09-03 05:57 [3] {@柯雅玲} said that {=WS-4} had been washing lot {=C5R118} since {:05:20}.
     2025-09-03 06:45 [6] Silica at the outlet of bed B was {#38} {~ppb}, compared with {#2} ppb for bed A.
     2025-09-03 07:30 [8] {@翁志強} opened the vessel and found the bottom collector cracked.
     2025-09-03 08:50 [12] All {#twelve} filter cartridges were replaced and the pipework was flushed for {#40} {~minutes}.
     2025-09-03 09:30 [14] {@詹主任} allowed {=WS-4} and {=WS-5} to restart.
     2025-09-03 10:10 [15] Lot {=C5R118} averaged {#57} particles against a limit of {#20}, and was sent for rewashing.
     2025-09-04 15:15 [17] A new collector was installed and {#350} {~litres} of resin were added.
     status [] The incident is resolved. A resin trap is to be installed by {/September 19}.`,
  ),

  'a forklift that hits a rack, in English': sampleOf(
    {
      title: 'Forklift struck racking in aisle 14',
      incident_type: 'other',
      equipment: 'FL-06',
      lots: ['RM-90331', 'RM-90347'],
    },
    `1 04-22 22:17 Owen Pryce: FL-06 clipped the upright in aisle 14, bay 3. nobody hurt
     2 22:18 Chandra Rao: is it leaning
     3 22:20 Owen Pryce: bent about 25mm at knee height. two drums came off the second level, one's leaking
     4 22:21 Chandra Rao: clear 13 to 15 and tape it off. what's in the drum
     5 22:26 Beatriz Lima: RM-90331, glycol, 200L drums. not flammable. spill kit on its way
     6 22:58 Beatriz Lima: contained. lost roughly 60 litres, none reached the drain
     7 23:10 Owen Pryce: driver says the brake pedal went to the floor
     8 23:45 Hank Mueller: reservoir's empty, rear brake line chafed through. truck is locked out
     9 23:47 Chandra Rao: was the pre-shift check done
     10 23:52 Owen Pryce: ticked at 9:55pm but the sheet doesn't ask about fluid
     11 04-23 01:30 Owen Pryce: 18 pallets taken out of the bay, RM-90347 moved to aisle 9, undamaged
     12 09:15 Chandra Rao: rack inspector's been. red tag, upright has to be replaced, £1,240
     13 11:05 Hank Mueller: checked the other 7 trucks. FL-02 has the same rub mark, sleeved it
     14 14:20 Hank Mueller: new line on 06, bled, stops in 1.5m loaded
     15 16:40 Chandra Rao: upright's in and signed off, aisles open again. fluid level goes on the checklist from Monday
     16 16:45 Chandra Rao: => Brake line and upright replaced. Checklist revised.`,
    `summary [1,3,6,8,15] Forklift {=FL-06} struck a rack upright in aisle {#14} after losing its brakes to a chafed line. No one was injured, but about {#60} {~litres} of glycol were spilled. The brake line and the upright have been replaced.
     2025-04-22 22:17 [1] {@Owen Pryce} reported that {=FL-06} had hit an upright in aisle {#14}, with no injuries.
     2025-04-22 22:20 [3] The upright was bent by some {#25} {~mm}; {#two} drums fell and one leaked.
     2025-04-22 22:21 [4] {@Chandra Rao} ordered aisles {#13}–{#15} evacuated and cordoned off.
     2025-04-22 22:26 [5] {@Beatriz Lima} identified the material as non-flammable glycol, lot {=RM-90331}, in {#200} {~L} drums.
     2025-04-22 22:58 [6] The spill of approximately {#60} {~L} was contained before it reached the drain.
     2025-04-22 23:10 [7] The driver stated that the brakes had failed.
     2025-04-22 23:45 [8] {@Hank Mueller} found the rear brake line worn through and locked out the truck.
     2025-04-22 23:52 [9,10] {@Owen} confirmed that the pre-shift check was signed at {:21:55} but did not cover brake fluid.
     2025-04-23 01:30 [11] {#Eighteen} {~pallets} were unloaded from the bay, and lot {=RM-90347} was relocated undamaged.
     2025-04-23 09:15 [12] The rack inspector condemned the upright; replacement costs £{#1,240}.
     2025-04-23 11:05 [13] {@Hank Mueller} inspected the remaining {#seven} trucks and sleeved a similar rub on {=FL-02}.
     2025-04-23 14:20 [14] {=FL-06} received a new brake line and stopped within {#1.5} {~m} under load.
     2025-04-23 16:40 [15] {@Chandra Rao} reopened the aisles once the new upright was signed off.
     process [4,6,8,11,13,14,15] The area was cordoned off and {@Beatriz Lima} contained the spill.⏎{@Hank Mueller} traced the brake failure to a chafed line, replaced it, and checked the other {#7} trucks.⏎{#18} {~pallets} were removed so that the upright could be replaced.
     status [] Resolved; the aisles are back in use. Brake fluid will be added to the checklist from Monday.
     resolution [14,15,16] The brake line and the damaged upright were replaced, and the pre-shift checklist now includes the fluid level.`,
    `summary [1,6,8,16] 堆高機 {=FL-06} 因煞車油管磨破而撞上貨架，無人受傷，乙二醇洩漏約 {#60} {~公升}。油管與立柱均已更換。
     2025-04-22 22:20 [3] 立柱彎曲約 {#25} {~mm}，{#2} 桶原料掉落。
     2025-04-22 22:26 [5] {@Beatriz Lima} 確認洩漏物為 {=RM-90331} 乙二醇，不具可燃性。
     2025-04-22 23:45 [8] {@Hank Mueller} 查出後煞車油管磨破，車輛已上鎖停用。
     2025-04-23 01:30 [11] 移出 {#18} {~個棧板}，{=RM-90347} 未受損。
     2025-04-23 11:05 [13] {@Hank Mueller} 檢查其餘 {#7} {~台}，{=FL-02} 有相同磨痕。
     2025-04-23 16:40 [15] 新立柱驗收完成，走道重新開放。`,
  ),

  'shade differences in dyed fabric, still open': sampleOf(
    { title: '染色布色差', incident_type: 'quality_issue', lots: ['D7-2205', 'D7-2206', 'D7-2209'] },
    `1 01-14 08:12 莊秀蘭: D7-2205 深藍 對色 ΔE 1.8 客人只收0.8以內 偏紅
     2 08:15 潘國華: 幾碼
     3 08:16 莊秀蘭: 2400碼 六號缸染的
     4 08:30 潘國華: 同配方的2206呢
     5 08:44 莊秀蘭: D7-2206 三號缸 0.5 沒事
     6 09:20 顏志豪: 六號缸曲線調出來 130度保溫應該45分 只有28分就降溫了
     7 09:22 潘國華: 誰動的
     8 09:40 顏志豪: 沒人動 凌晨三點十分蒸氣壓掉到 4 bar 程式自己跳步
     9 10:05 盧佳慧: 鍋爐那邊說那時候在排污 每天都這樣
     10 10:08 潘國華: 每天都這樣怎麼以前沒事 再查
     11 10:50 莊秀蘭: 小樣回修可以拉到0.6 要追加藍 0.12%
     12 10:52 潘國華: 那就回修 用三號缸  六號先不要排深色
     13 11:30 盧佳慧: D7-2209 改排明天早上八點 業務同意了
     14 14:15 顏志豪: 六號缸的蒸氣閥開度只到七成 不確定是閥還是定位器 廠商禮拜四來
     15 17:20 莊秀蘭: 回修出缸 頭0.6 尾0.9 尾巴300碼還是不行`,
    `summary [1,3,6,8,14,15] {=D7-2205} 深藍布 {#2,400} 碼色差 ΔE {#1.8}，超出客戶允收的 {#0.8}。{#6} 號缸因蒸氣壓力下降，保溫僅 {#28} {~分鐘}；壓力下降的原因尚未確認。回修後仍有 {#300} 碼不合格。
     08:12 [1] {@莊秀蘭}通報 {=D7-2205} 色差 ΔE {#1.8}，色光偏紅。
     08:16 [3] 異常數量為 {#2,400} 碼，由 {#6} 號缸染色。
     08:44 [5] 同配方的 {=D7-2206}（{#3} 號缸）色差 {#0.5}，在允收範圍內。
     09:20 [6] {@顏志豪}調閱曲線，發現 {#130}{~°C} 保溫僅 {#28} {~分鐘}，標準為 {#45} 分鐘。
     09:40 [8] {@顏志豪}查出 {:03:10} 蒸氣壓力降至 {#4} {~bar}，程式因而自動跳步。
     10:05 [9] {@盧佳慧}轉述當時鍋爐正進行例行排污。
     10:08 [10] {@潘國華}要求繼續追查。
     10:50 [11] 小樣試驗顯示追加藍色染料 {#0.12}{~%} 可將色差修正至 {#0.6}。
     10:52 [12] {@潘國華}決定以 {#3} 號缸回修，{#6} 號缸暫不生產深色。
     11:30 [13] {@盧佳慧}將 {=D7-2209} 改排至隔日 {:08:00}。
     14:15 [14] {@顏志豪}發現蒸氣閥開度僅 {#70}{~%}，已約廠商週四檢修。
     17:20 [15] 回修後布頭色差 {#0.6}、布尾 {#0.9}，尾段 {#300} 碼仍不合格。
     process [5,6,8,11,12,14,15] 1. 比對同配方的 {=D7-2206}，排除配方問題。⏎2. {@顏志豪}由染程曲線確認保溫不足，起因於蒸氣壓力降至 {#4} {~bar}。⏎3. {@莊秀蘭}打樣後，{@潘國華}決定回修。⏎4. 蒸氣閥開度僅 {#70}{~%}，待廠商確認。
     status [] 仍在處理中。尾段 {#300} 碼尚未合格，蒸氣閥待廠商於週四檢查。`,
  ),
};
