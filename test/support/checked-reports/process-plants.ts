import { sampleOf } from './sample.js';

export const PROCESS_PLANTS = {
  'underweight yoghurt cups, in English': sampleOf(
    { title: 'Underweight cups on filler 2', equipment: 'Filler 2', lots: ['Y25-1104', 'Y25-1105'] },
    `1 11-04 06:42 Maria Santos: checkweigher on filler 2 is kicking out cups, 46 in the last 10 min
     2 06:44 Tom Becker: how light?
     3 06:45 Maria Santos: around 141g, target is 150
     4 06:47 Tom Becker: stop it. Priya can you hold what's been packed
     5 06:55 Priya Nair: Y25-1104 on hold, 12 pallets, everything since the 5:30 check
     6 07:05 Dev Okafor: might be air in the product, tank 3 was down to 8%
     7 07:20 Dev Okafor: topped up and bled it, no change
     8 07:31 Maria Santos: all the light ones come off lane 4
     9 07:33 Tom Becker: anyone want coffee
     10 07:58 Dev Okafor: pulled the piston on 4. seal is split, it's sucking back. part is SK-3318
     11 08:02 Priya Nair: is any of the seal missing??
     12 08:10 Dev Okafor: laid it out next to a new one, all there
     13 08:14 Dev Okafor: it's done 2,900 hours, supposed to be changed at 2,000. PM got skipped in August
     14 08:50 Dev Okafor: new seal in, CIP running, 40 mins
     15 09:38 Priya Nair: ATP swab 11 RLU, pass. thirty cups averaged 150.6 g
     16 09:40 Tom Becker: ok run it
     17 09:44 Maria Santos: up and running on Y25-1105
     18 13:15 Priya Nair: reweighed the held stock. 620 cups under, going to animal feed. rest released
     19 13:18 Priya Nair: sorry, 260 not 620
     20 13:40 Tom Becker: Dev please do the other five seals on Saturday
     21 13:45 Tom Becker: => Lane 4 piston seal replaced. Held stock reweighed.`,
    `summary [1,3,10,13,17,19] Filler {#2} produced cups of about {#141} {~g} against a {#150} g target. The cause was a split piston seal on lane {#4} that had missed its scheduled change. The seal was replaced and filling resumed at {:09:44}; {#260} underweight cups were rejected.
     06:42 [1] {@Maria Santos} reported that the checkweigher had rejected {#46} cups in {#ten} {~minutes}.
     06:45 [3] The rejected cups weighed roughly {#141} {~grams}, below the target of {#150} grams.
     06:47 [4] {@Tom Becker} halted the filler and asked {@Priya} to quarantine packed product.
     06:55 [5] {@Priya Nair} held {#12} {~pallets} of lot {=Y25-1104}, covering production since {:05:30}.
     07:05 [6] {@Dev Okafor} suspected entrained air, as tank {#3} had fallen to {#8}{~%}.
     07:20 [7] Refilling and bleeding the tank made no difference.
     07:31 [8] {@Maria} narrowed the fault to lane {#4}.
     07:58 [10] {@Okafor} removed the piston and found its seal ({=SK-3318}) split.
     08:10 [11,12] {@Dev Okafor} confirmed that no fragment of the seal was missing.
     08:14 [13] The seal had run {#2900} {~h} against a replacement interval of {#2000} h, because the August maintenance was missed.
     08:50 [14] A new seal was installed and a {#40}-{~minute} CIP cycle started.
     09:38 [15] {@Priya Nair} recorded a passing ATP swab of {#11} RLU and a mean weight of {#150.6} {~g} over {#30} cups.
     09:40 [16] {@Tom Becker} authorised the restart.
     09:44 [17] Production resumed on lot {=Y25-1105}.
     13:18 [18,19] Reweighing found {#260} underweight cups, which were diverted to animal feed; the remainder was released.
     process [4,5,7,8,10,14,15] 1. The filler was stopped and {@Priya Nair} put {#12} {~pallets} on hold.⏎2. Air in the product was ruled out after bleeding the tank.⏎3. {@Maria Santos} saw that every light cup came from lane {#4}, where {@Dev Okafor} found a split piston seal.⏎4. After a new seal and CIP, cups averaged {#150.6} {~g}.
     status [] Resolved. The remaining {#five} seals are to be changed by {@Dev Okafor} on Saturday.
     resolution [14,18,19,21] The lane {#4} piston seal was replaced. Held stock from {=Y25-1104} was reweighed, and all but {#260} cups were released.`,
    `summary [1,3,10,14,17] {#2} 號充填機杯重不足，僅約 {#141} {~公克}（目標 {#150} 公克），原因是第 {#4} 道活塞密封圈破裂。更換並清洗後已恢復生產。
     06:42 [1] {@Maria Santos} 通報重量檢測機 {#10} {~分鐘}內剔除 {#46} 杯。
     06:47 [4] {@Tom Becker} 指示停機並扣留已包裝產品。
     06:55 [5] {@Priya Nair} 扣留 {=Y25-1104} 共 {#12} {~個棧板}。
     07:20 [7] 補料並排氣後情況未改善。
     07:58 [10] {@Dev Okafor} 拆下活塞，發現密封圈 {=SK-3318} 破裂。
     08:14 [13] 該密封圈已使用 {#2,900} {~小時}，超過 {#2,000} 小時的更換週期。
     09:38 [15] ATP 檢測 {#11} RLU 合格，{#30} 杯平均重量 {#150.6} {~g}。
     09:44 [17] {@Maria Santos} 回報已復機，生產 {=Y25-1105}。
     13:18 [18,19] 扣留品重新秤重，{#260} 杯重量不足，其餘放行。
     resolution [21] 已更換第 {#4} 道活塞密封圈，扣留品已重新秤重。`,
  ),

  'a chiller that trips, with nicknames': sampleOf(
    {
      title: '冰水主機跳機',
      equipment: 'CH-2',
      location: '動力機房',
      description: '無塵室溫度上升，黃光區暫停',
    },
    `1 07-22 13:05 阿豪: 2號冰機跳了 面板顯示 AL-36 高壓
     2 13:07 郭課長: 備機呢
     3 13:08 阿豪: CH-3 在保養 拆開了 只剩CH-1在撐
     4 13:15 Amy Lin: 黃光區 24.8度了 spec 22±1 濕度58%
     5 13:16 郭課長: 黃光先停 不要進貨
     6 13:22 謝明哲: 冷卻水進水 37度 平常30 水塔那邊有問題
     7 13:24 阿豪: reset一次 撐三分鐘又跳
     8 13:40 謝明哲: 頂樓看了 CT-2 風扇皮帶斷兩條 馬達空轉
     9 13:41 郭課長: 有料嗎
     10 13:43 謝明哲: ^9 有 B-85 庫存六條
     11 13:50 Amy Lin: 區內有 L7731 L7735 兩批已上光阻 超過2小時要重工
     12 14:25 謝明哲: 三條一起換掉了 張力調好
     13 14:38 阿豪: 水溫降到31 冰機起來了 高壓 1.2 MPa
     14 14:40 郭課長: 讚
     15 15:20 Amy Lin: 回到22.3度 45% 黃光復工
     16 15:45 Amy Lin: L7731 超時 48片退光阻重做 L7735 來得及
     17 16:00 郭課長: 皮帶點檢從每季改成每個月 明哲改表單
     18 16:02 郭課長: CH-3 叫廠商7/25以前裝回去
     19 16:10 郭課長: => 冷卻水塔皮帶更換完成`,
    `summary [1,4,8,12,15,16] {=CH-2} 冰水主機因高壓警報 {=AL-36} 跳機，黃光區溫度升至 {#24.8}{~°C} 而暫停生產。原因為冷卻水塔 {=CT-2} 風扇皮帶斷裂，更換後於{:下午 3 點 20 分}復工，{#48} {~片}須重工。
     13:05 [1] {@阿豪}通報 {#2} 號冰水主機跳機，警報代碼 {=AL-36}。
     13:08 [3] 備機 {=CH-3} 保養中，僅餘 {=CH-1} 運轉。
     13:15 [4] {@Amy Lin} 回報黃光區溫度 {#24.8}{~°C}、濕度 {#58}{~%}，超出 {#22}±1°C 規格。
     13:16 [5] {@郭課長}下令黃光區暫停作業。
     13:22 [6] {@謝明哲}發現冷卻水進水溫度達 {#37}{~°C}，高於平時的 {#30}°C。
     13:24 [7] {@阿豪}嘗試復歸，運轉 {#3} {~分鐘}後再度跳機。
     13:40 [8] {@明哲}於頂樓確認 {=CT-2} 風扇皮帶斷裂 {#2} {~條}。
     13:50 [11] {@Amy} 提醒 {=L7731}、{=L7735} 已塗佈光阻，逾 {#兩}{~小時}即須重工。
     14:25 [12] {@謝明哲}更換全部 {#3} {~條}皮帶並調整張力。
     14:38 [13] 冷卻水溫降至 {#31}{~°C}，主機重新啟動，高壓側 {#1.2} {~MPa}。
     15:20 [15] 黃光區溫濕度回復至 {#22.3}{~°C}、{#45}%，恢復作業。
     15:45 [16] {=L7731} 因逾時，{#48} {~片}去除光阻重工；{=L7735} 未受影響。
     16:00 [17] {@郭課長}要求將皮帶點檢頻率由每季提高為每月。
     process [5,6,7,8,10,12,13,15] 跳機後{@郭課長}先暫停黃光區。{@謝明哲}由冷卻水溫 {#37}{~°C} 研判問題在水塔，並查出 {=CT-2} 皮帶斷裂。以庫存 {=B-85} 皮帶更換後，水溫降至 {#31}°C，主機恢復運轉，黃光區於 {:15:20} 復工。
     status [] 已解決。後續事項：修改皮帶點檢表單；{=CH-3} 須於 {/7 月 25 日}前由廠商裝回。
     resolution [12,17,19] 冷卻水塔風扇皮帶已全數更換，點檢週期改為每月一次。`,
  ),

  'oversize bores with no known cause': sampleOf(
    { title: '閥體內孔尺寸超差', equipment: 'MC-05', lots: ['240611-02', '240611-03'] },
    `1 06-11 10:02 楊宗憲: MC-05 巡檢 內孔量到 20.035 上限20.021
     2 10:04 洪美玲: 往前追 看從哪一件開始
     3 10:30 楊宗憲: 240611-02 做了150件 後面42件都偏大
     4 10:32 洪美玲: 整批圈起來 機台先別跑
     5 10:45 邱俊宏: 鉸刀才用 380 次 壽命1500 刃口看起來還好
     6 11:10 邱俊宏: 還是換了一支 試切三件 20.030 沒改善
     7 11:35 邱俊宏: 主軸偏擺 3um 正常
     8 11:50 楊宗憲: 切削液濃度只有4% 標準是7到9
     9 12:00 洪美玲: 先吃飯
     10 13:20 楊宗憲: 補到8%了 再切五件 兩件OK三件NG
     11 13:42 Kevin: 這批鑄件硬度 HB 165 比之前低一成左右 不知道有沒有關
     12 13:45 洪美玲: 拿 240611-03 的料試試看？
     13 14:30 邱俊宏: 03的料切十件 全部在公差內
     14 14:33 Kevin: 樣本太少 不能下結論 我送兩件去做金相 禮拜五出來
     15 14:50 洪美玲: 03先做 每件都量 02剩下的毛胚不要動
     16 15:15 洪美玲: 業務說客戶同意延到 6/18`,
    `summary [1,3,6,10,13,14] {=MC-05} 加工的閥體內孔達 {#20.035} mm，超出上限 {#20.021} mm，{=240611-02} 有 {#42} {~件}偏大。換刀與調整切削液均未解決，改用另一批鑄件則合格，原因尚待金相分析確認。
     10:02 [1] {@楊宗憲}巡檢時量得內孔 {#20.035}，超過上限 {#20.021}。
     10:30 [3] 追溯 {=240611-02} 已加工的 {#150} {~件}，最後 {#42} 件尺寸偏大。
     10:32 [4] {@洪美玲}指示整批隔離並停機。
     10:45 [5] {@邱俊宏}檢查鉸刀，使用 {#380} {~次}，遠低於 {#1,500} 次壽命。
     11:10 [6] 更換鉸刀後試切 {#3} {~件}，尺寸 {#20.03}，未見改善。
     11:35 [7] 主軸偏擺 {#3} {~μm}，屬正常範圍。
     11:50 [8] {@楊宗憲}發現切削液濃度僅 {#4}{~%}，低於標準 {#7}%–{#9}%。
     13:20 [10] 濃度補至 {#8}{~%} 後試切 {#5} 件，仍有 {#3} 件不合格。
     13:42 [11] {@Kevin} 提出該批鑄件硬度 HB {#165}，較以往低約 {#10}{~%}。
     14:30 [13] {@邱俊宏}改用 {=240611-03} 試切 {#10} {~件}，全數合格。
     14:33 [14] {@Kevin} 認為樣本不足，另送 {#2} 件進行金相分析。
     14:50 [15] {@洪美玲}決定先生產 {=240611-03} 並逐件量測。
     process [4,5,6,7,8,10,11,13] （1）隔離產品並停機。⏎（2）{@邱俊宏}更換鉸刀、量測主軸偏擺（{#3} {~μm}），排除刀具與主軸。⏎（3）切削液濃度由 {#4}{~%} 補至 {#8}%，仍有不良。⏎（4）{@Kevin} 懷疑鑄件硬度偏低；改用 {=240611-03} 試切合格。
     status [] 處理中，原因尚未確認。金相結果預計週五取得，客戶已同意交期延至 {/6 月 18 日}。`,
    `summary [1,3,13,14] Valve body bores machined on {=MC-05} measured {#20.035} mm, above the {#20.021} mm limit, and {#42} parts of lot {=240611-02} were oversize. Castings from lot {=240611-03} machined within tolerance, but the cause is not yet confirmed.
     10:32 [4] {@洪美玲} had the whole lot quarantined and the machine stopped.
     11:10 [6] {@邱俊宏} changed the reamer, but {#three} trial parts still measured {#20.030}.
     11:35 [7] Spindle runout was normal at {#3} {~microns}.
     11:50 [8] Coolant concentration was {#4}{~%}, against a standard of {#7} to {#9}%.
     13:42 [11] {@Kevin} noted that the castings, at HB {#165}, were about {#10}{~%} softer than usual.
     14:30 [13] All {#ten} trial parts from lot {=240611-03} were within tolerance.
     15:15 [16] The customer agreed to postpone delivery to {/18 June}.
     status [] Still under investigation. Metallography results are expected on Friday.`,
  ),
};
