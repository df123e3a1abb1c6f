import { sampleOf } from './sample.js';

export const WORKSHOPS = {
  'black specks in moulded covers': sampleOf(
    {
      title: '射出件黑點異常',
      incident_type: 'quality_issue',
      equipment: 'IM-08',
      location: '一廠成型課',
      lots: ['M250814A', 'M250814B', 'M250815A'],
    },
    `1 08-14 19:42 蘇怡婷: 8號機的上蓋有黑點 這一箱挑出23個
     2 19:43 蘇怡婷: 一箱是240個
     3 19:45 江明宏: 快一成了 什麼時候開始的
     4 19:47 蘇怡婷: 六點半換料以後
     5 19:50 江明宏: 先停 M250814B 全部貼紅單
     6 19:58 廖文彬: 料桶看過了 乾淨的 烘料80度四小時也有照做
     7 20:15 廖文彬: 第三段料管溫度顯示230 我拿槍打是 287
     8 20:16 江明宏: 燒料了
     9 20:31 廖文彬: 感溫線鬆掉 沒頂到底 所以一直加熱
     10 20:33 蘇怡婷: 難怪有味道
     11 20:40 江明宏: 螺桿要拔嗎
     12 20:42 廖文彬: 先用洗管料試 不行再拔
     13 21:25 廖文彬: 洗了15公斤還是有 拔吧
     14 21:30 江明宏: 生管那邊我講 M250815A 挪去11號機
     15 23:10 廖文彬: 螺桿積碳清掉了 感溫線換新 加了彈簧壓片
     16 23:48 蘇怡婷: 連打50模 一個黑點都沒有
     17 23:50 江明宏: 可以 繼續做
     18 08-15 08:35 彭淑娟: B批1,680個挑完 報廢152 其他入庫
     19 08:50 彭淑娟: A批是換料前做的 抽125個 0不良
     20 09:05 江明宏: 其他台的感溫線這禮拜全部巡一遍 文彬負責
     21 09:20 江明宏: => 感溫線鬆脫致料管過熱碳化，已清螺桿並換線`,
    `summary [1,7,9,15,18] {/8 月 14 日}晚間，{=IM-08} 生產的上蓋出現黑點。經查為第三段感溫線鬆脫，料管實際溫度高達 {#287}{~°C} 造成原料碳化。清理螺桿並更換感溫線後恢復生產，共報廢 {#152} {~個}。
     2025-08-14 19:42 [1,2] 作業員{@蘇怡婷}發現 {#8} 號機上蓋有黑點，一箱 {#240} 個中有 {#23} {~個}不良。
     2025-08-14 19:47 [4] {@蘇怡婷}說明異常自 {:18:30} 換料後開始出現。
     2025-08-14 19:50 [5] {@江明宏}要求停機，並將 {=M250814B} 全數標示隔離。
     2025-08-14 19:58 [6] {@廖文彬}確認料桶無污染，乾燥條件（{#80}{~°C}、{#4} 小時）符合規定。
     2025-08-14 20:15 [7] {@廖文彬}實測第三段料管為 {#287}{~°C}，與顯示值 {#230}°C 明顯不符。
     2025-08-14 20:31 [9] 確認感溫線鬆脫，導致加熱器持續加熱。
     2025-08-14 21:25 [13] 使用 {#15} {~kg} 洗管料仍無法去除黑點，決定拆卸螺桿。
     2025-08-14 21:30 [14] {@江明宏}協調將 {=M250815A} 移至 {#11} 號機生產。
     2025-08-14 23:10 [15] {@廖文彬}清除螺桿積碳、更換感溫線並加裝彈簧壓片。
     2025-08-14 23:48 [16] 連續試模 {#50} {~模}，未再發現黑點。
     2025-08-14 23:50 [17] {@江明宏}核准恢復生產。
     2025-08-15 08:35 [18] {@彭淑娟}完成 {=M250814B} 共 {#1680} 個的篩選，報廢 {#152} {~個}，其餘入庫。
     2025-08-15 08:50 [19] {=M250814A} 抽檢 {#125} {~個}，均為良品。
     2025-08-15 09:05 [20] {@江明宏}指派{@廖文彬}於本週內檢查其他機台的感溫線。
     process [5,6,7,9,13,15,16,18] 停機並隔離 {=M250814B} 後，{@廖文彬}先排除原料與烘料問題，再以測溫槍量得料管溫度 {#287}{~°C}（顯示 {#230}°C），查出感溫線鬆脫。洗管無效，遂拔出螺桿清除積碳並換新感溫線。試打 {#50} 模確認無黑點，隔離品由{@彭淑娟}全數篩選。
     status [] 本事件已於 {/8 月 15 日} {:09:20} 結案，機台正常生產中。其他機台的感溫線巡檢尚待完成。
     resolution [15,18,21] 清除螺桿積碳，更換感溫線並加裝壓片防止再次鬆脫；不良品 {#152} {~個}報廢。`,
    `summary [1,7,9,15,18] Black specks appeared on covers moulded on {=IM-08}. A loose thermocouple had let barrel zone {#3} overheat to {#287}{~°C}, degrading the resin. The screw was cleaned and the thermocouple renewed; {#152} parts were scrapped.
     2025-08-14 19:42 [1] {@蘇怡婷} picked {#23} specked covers out of one box from machine {#8}.
     2025-08-14 19:50 [5] {@江明宏} stopped the machine and had lot {=M250814B} red-tagged.
     2025-08-14 19:58 [6] The hopper was clean, and the resin had been dried at {#80}{~°C} for {#four} hours as required.
     2025-08-14 20:15 [7] {@廖文彬} read {#287}{~°C} on the barrel while the display showed {#230}°C.
     2025-08-14 20:31 [9] The thermocouple was found to have worked loose.
     2025-08-14 21:25 [13] Purging with {#15} {~kg} of compound did not clear the specks.
     2025-08-14 23:10 [15] {@廖文彬} removed the carbon from the screw and fitted a new thermocouple with a spring clip.
     2025-08-14 23:48 [16] {#Fifty} consecutive shots were free of specks.
     2025-08-15 08:35 [18] {@彭淑娟} sorted {#1,680} parts and scrapped {#152}.
     process [6,7,9,13,15,16] Material contamination was ruled out first. {@廖文彬} then measured {#287}{~°C} on the barrel and found the thermocouple loose. Because purging failed, the screw was pulled and cleaned. A trial of {#50} shots confirmed the fix.
     status [] The incident was closed on {/15 August}. The other machines' thermocouples are still to be inspected.
     resolution [21] The screw was cleaned and the loose thermocouple, which had overheated the barrel, was replaced.`,
  ),

  'a paint line that loses its oven, in English and still open': sampleOf(
    {
      title: 'Cure oven not holding temperature',
      equipment: 'OV-1',
      location: 'Paint shop',
      lots: ['PB-77120', 'PB-77121', 'PB-77135'],
    },
    `1 02-10 14:03 Gareth Lloyd: cure oven dropped to 162C, should be 190. burner shows F28 lockout
     2 14:04 Nina Kowalski: conveyor?
     3 14:04 Gareth Lloyd: stopped it. 64 brackets inside, PB-77120
     4 14:10 Sam Whitfield: on my way. don't keep resetting it
     5 14:11 Gareth Lloyd: already did twice lol
     6 14:36 Sam Whitfield: flame rod was sooty, cleaned it, getting 1.1 uA, want at least 3
     7 14:58 Sam Whitfield: lit, ran 6 min, locked out again
     8 15:20 Sam Whitfield: gas inlet sags from 21 mbar to 13 when it goes to high fire
     9 15:22 Nina Kowalski: regulator or the supply?
     10 15:25 Sam Whitfield: can't tell yet. boiler's on the same main and that's fine
     11 15:40 Leila Haddad: MEK rub on the ones from the oven fails at 12 rubs, need 50. all 64 to be stripped
     12 15:55 Leila Haddad: PB-77121 came out before half one, tested 8, all good, released
     13 16:05 Nina Kowalski: PB-77135 is due at Hartwell on the 13th. I'll get a price from Coatex to run it
     14 16:42 Nina Kowalski: they'll do 900 pcs for $3,150, collecting 7am tomorrow
     15 16:50 Sam Whitfield: ordered a regulator RG-450, 2-3 days. gas company coming Wednesday to check the meter
     16 16:52 Nina Kowalski: thanks. send evening shift to assembly
     17 17:01 Gareth Lloyd: will do, that's 5 people`,
    `summary [1,8,11,14,15] The cure oven ({=OV-1}) fell to {#162}{~°C} against a setpoint of {#190}°C after burner lockout {=F28}. Gas pressure drops at high fire, but the cause has not been established. {#64} brackets must be stripped, and urgent work has been outsourced.
     14:03 [1] {@Gareth Lloyd} reported an oven temperature of {#162} {~°C} and an {=F28} burner lockout.
     14:04 [3] {@Gareth} stopped the conveyor with {#64} brackets from lot {=PB-77120} still in the oven.
     14:11 [5] The burner had already been reset {#two} times.
     14:36 [6] {@Sam Whitfield} cleaned the sooted flame rod; the flame signal was {#1.1} {~µA}, short of the {#3} µA required.
     14:58 [7] The burner relit but locked out again after {#six} {~minutes}.
     15:20 [8] {@Sam Whitfield} observed inlet gas pressure falling from {#21} to {#13} {~mbar} at high fire.
     15:25 [9,10] It could not yet be determined whether the regulator or the supply was at fault.
     15:40 [11] {@Leila Haddad} found that the affected parts failed the MEK test at {#12} rubs ({#50} required).
     15:55 [12] Lot {=PB-77121}, which left the oven earlier, was released after {#eight} samples passed.
     16:05 [13] {@Nina Kowalski} sought a quote from Coatex for lot {=PB-77135}, due on {/February 13}.
     16:42 [14] Coatex agreed to coat {#900} {~pieces} for \${#3,150}, with collection at {:07:00} the next day.
     16:50 [15] {@Sam} ordered a replacement regulator ({=RG-450}), expected in {#2}–{#3} {~days}.
     16:52 [16,17] {@Nina Kowalski} reassigned the {#five} evening-shift staff to assembly.
     process [3,6,7,8,11,12,15] - The conveyor was stopped.⏎- Cleaning the flame rod did not cure the lockout.⏎- {@Sam Whitfield} measured a pressure drop to {#13} {~mbar} and ordered regulator {=RG-450}.⏎- {@Leila Haddad} rejected {#64} undercured parts and released {=PB-77121}.
     status [] The oven remains out of service. A new regulator is on order, and the gas company will inspect the meter on Wednesday.`,
    `summary [1,8,11,15] 烘烤爐因燃燒機 {=F28} 鎖定，溫度降至 {#162}{~°C}（應為 {#190}°C）。大火時瓦斯壓力下降，原因尚未確認；爐內 {#64} {~件}須退漆。
     14:04 [3] {@Gareth Lloyd} 停止輸送帶，爐內尚有 {=PB-77120} 支架 {#64} {~件}。
     14:36 [6] {@Sam Whitfield} 清潔火焰偵測棒，訊號僅 {#1.1} {~μA}。
     14:58 [7] 點火運轉 {#6} {~分鐘}後再次鎖定。
     15:20 [8] 大火時瓦斯入口壓力由 {#21} {~mbar} 降至 {#13} mbar。
     15:55 [12] {@Leila Haddad} 測試 {=PB-77121} 共 {#8} 件皆合格，予以放行。
     16:42 [14] 外包廠報價 {#900} {~件} {#3,150} 美元，隔日{:上午 7 點}取件。
     16:50 [15] {@Sam Whitfield} 已訂購調壓器 {=RG-450}。
     status [] 事件尚未解決，等待調壓器 {=RG-450} 到貨。`,
  ),

  'wrong labels on shipped cartons, in mixed language': sampleOf(
    { title: '外箱 label 貼錯', incident_type: 'quality_issue', lots: ['TW4409K1', 'TW4409K2', 'TW4412K1'] },
    `1 10-20 10:15 Vivian 陳: 客戶mail來了 收到的 TW4409K1 有6箱 label 寫 16GB 裡面是 32GB
     2 10:16 Vivian 陳: 要我們24hr內回 containment
     3 10:20 曾組長: 那批是上週四夜班包的
     4 10:22 Jason Wu: 廠內還有多少
     5 10:38 小芳: 成品倉 TW4409K2 還有 45 箱 已經 block
     6 10:41 Jason Wu: 全開來看
     7 11:52 小芳: 看完 4箱錯 都是 printer 2 印的
     8 12:30 羅振宇: 查 MES log 10/16 凌晨2:14 printer 2 斷線 重連後把 queue 裡上一張工單的10張印出來了
     9 12:32 Jason Wu: 6加4剛好10 對得上
     10 12:35 曾組長: 可是貼完不是要刷嗎
     11 12:48 羅振宇: 那站只比對箱號 沒比料號
     12 13:00 小芳: 有人要飲料嗎
     13 15:40 羅振宇: 改好了 v3.2.1 上線 重連會清 queue 刷的時候也比 PN
     14 16:10 曾組長: 故意拔網路線試了20次 都沒再印舊的 拿錯的去刷也有擋
     15 16:25 小芳: 4箱重貼完成 K2 解 block
     16 16:50 Vivian 陳: 客戶同意他們自己換標 我們寄 label 過去 扣款 USD 180  8D 10/27 前要交
     17 17:05 Jason Wu: TW4412K1 明天出貨前 OQC 加驗 100%
     18 17:10 Jason Wu: => 列印程式已修正，錯標 10 箱均已處理`,
    `summary [1,7,8,11,13] 客戶反映 {=TW4409K1} 有 {#6} {~箱}標籤容量與實物不符，廠內另查出 {#4} 箱。原因是印表機斷線重連後印出前一工單的標籤，且掃描站未比對料號。程式已更新至 {=v3.2.1}。
     10:15 [1,2] {@Vivian 陳}轉達客訴：{=TW4409K1} 有 {#6} {~箱}標示為 16GB、實為 32GB，須於 {#24} {~小時}內回覆圍堵措施。
     10:20 [3] {@曾組長}指出該批為上週四夜班包裝。
     10:38 [5] {@小芳}凍結成品倉內 {=TW4409K2} 共 {#45} {~箱}。
     10:41 [6] {@Jason Wu} 要求全數開箱檢查。
     11:52 [7] 開箱檢查發現 {#4} {~箱}錯標，皆由 {#2} 號印表機印出。
     12:30 [8] {@羅振宇}由 MES 紀錄查出印表機於 {/10 月 16 日} {:02:14} 斷線，重新連線後印出前一工單的 {#10} {~張}標籤。
     12:48 [10,11] {@羅振宇}說明掃描站僅核對箱號，未核對料號。
     15:40 [13] 新版程式 {=v3.2.1} 上線，重連時清除佇列並增加料號比對。
     16:10 [14] {@曾組長}模擬斷線 {#20} {~次}，均未再印出舊標籤。
     16:25 [15] {#4} 箱重新貼標完成，{=TW4409K2} 解除凍結。
     16:50 [16] 客戶同意自行換標，扣款 {#180} 美元，8D 報告須於 {/10/27} 前提交。
     17:05 [17] {@Jason} 指示 {=TW4412K1} 出貨前由 OQC 全檢。
     process [5,7,8,11,13,14,15] 1. 圍堵：凍結 {=TW4409K2} {#45} 箱並開箱全檢，找出 {#4} {~箱}錯標。⏎2. 原因：{@羅振宇}查出印表機重連後印出殘留標籤，而掃描站未比對料號。⏎3. 對策：更新程式至 {=v3.2.1}。⏎4. 驗證：{@曾組長}斷線測試 {#20} {~次}皆正常。
     status [] 已解決。8D 報告尚須於 {/10 月 27 日}前提交客戶。
     resolution [13,15,16,18] 列印程式已修正；廠內 {#4} {~箱}已重貼，客戶端由客戶自行換標，合計 {#10} 箱處理完畢。`,
    `summary [1,7,8,13] The customer received {#six} mislabelled cartons of lot {=TW4409K1}, and {#four} more were found in the warehouse. Printer {#2} had reprinted {#10} labels from the previous work order after losing its connection. Software {=v3.2.1} now clears the queue and checks the part number.
     10:38 [5] {@小芳} blocked the {#45} {~cartons} of {=TW4409K2} in the finished goods warehouse.
     10:41 [6] {@Jason Wu} asked for every carton to be opened.
     12:30 [8] {@羅振宇} traced the error to a printer disconnection at {:2:14 a.m.} on {/October 16}.
     12:48 [11] The scanning station compared only the carton number, not the part number.
     16:10 [14] {@曾組長} unplugged the network cable {#20} {~times} without reproducing the fault.
     16:50 [16] {@Vivian} reported that the customer would relabel the cartons and deduct USD {#180}.
     17:05 [17] Lot {=TW4412K1} is to be {#100}{~%} inspected by OQC before shipment.
     status [] Closed. The 8D report is due by {/27 October}.`,
  ),

  'a plating bath out of range, in Simplified Chinese': sampleOf(
    { title: '镀镍层厚度不足', equipment: '2号电镀线', lots: ['DN0512-3', 'DN0512-4', 'DN0513-1'] },
    `1 05-12 14:08 刘洋: DN0512-3 膜厚打出来 2.1、2.3、1.9，要求 3 微米以上
     2 14:10 马晓东: 上一槽呢
     3 14:18 刘洋: 上午的都在三点五左右
     4 14:20 马晓东: 停止上料，DN0512-4 已经在槽里的做完单独放
     5 14:45 何静: 化验结果 硫酸镍 265 g/L，pH 4.2，槽温 55，都没毛病
     6 15:05 陈立军: 整流器显示 400A，钳表量只有 270
     7 15:30 陈立军: 阴极铜排接头发黑，烫手，螺栓松了两颗
     8 15:32 马晓东: 上次啥时候紧的
     9 15:35 陈立军: 记录是三月八号
     10 16:40 陈立军: 打磨完涂了导电膏，按 45 N·m 上紧，现在 398A
     11 17:35 刘洋: 试镀一挂，五个点 3.4 到 3.8
     12 17:37 马晓东: 行，开线，先做 DN0513-1
     13 17:50 何静: 两批一共一万二千件，退镀重来，大概要一天半
     14 17:55 何静: 说错了，一万四千件
     15 18:05 马晓东: 以后每周一用热像仪扫一遍接头，超过 60 度就处理
     16 18:10 马晓东: => 铜排接头接触不良，已打磨紧固`,
    `summary [1,6,7,10,14] {=DN0512-3} 鍍鎳厚度最低僅 {#1.9} {~μm}，未達 {#3} μm 要求。原因為陰極銅排接頭鬆動，實際電流僅 {#270} {~A}。接頭處理後恢復生產，{#14,000} {~件}退鍍重工。
     14:08 [1] {@劉洋}量測 {=DN0512-3} 膜厚為 {#1.9}～{#2.3} {~μm}，低於規格。
     14:18 [3] 上午產品的膜厚約 {#3.5} μm。
     14:20 [4] {@馬曉東}指示停止上料，槽內的 {=DN0512-4} 完成後另行存放。
     14:45 [5] {@何靜}化驗槽液：硫酸鎳 {#265} {~g}/L、pH {#4.2}、溫度 {#55}°C，皆正常。
     15:05 [6] {@陳立軍}以鉤錶量得電流 {#270} {~A}，而整流器顯示 {#400} A。
     15:30 [7] 發現陰極銅排接頭發黑過熱，有 {#2} {~顆}螺栓鬆動。
     15:35 [8,9] 依紀錄，上次鎖緊日期為 {/3 月 8 日}。
     16:40 [10] {@陳立軍}打磨接頭並以 {#45} N·m 鎖緊，電流回升至 {#398} {~A}。
     17:35 [11] 試鍍 {#5} 點膜厚介於 {#3.4} 至 {#3.8} μm。
     17:37 [12] {@馬曉東}同意開線，優先生產 {=DN0513-1}。
     17:55 [13,14] {@何靜}統計兩批共 {#14,000} {~件}須退鍍，約需 {#1.5} {~天}。
     18:05 [15] {@馬曉東}規定每週一以熱像儀檢查接頭，超過 {#60}{~°C} 即須處理。
     process [4,5,6,7,10,11] 停止上料後，{@何靜}化驗排除槽液因素。{@陳立軍}比對發現實際電流 {#270} {~A} 低於顯示值，循線查到銅排接頭鬆動。經打磨、塗導電膏並鎖緊，電流恢復為 {#398} A，{@劉洋}試鍍確認膜厚合格。
     status [] 事件已結案，電鍍線已恢復生產；退鍍重工仍在進行。
     resolution [10,15,16] 銅排接頭已打磨並重新鎖緊，另增加每週熱像檢查。`,
  ),
};
