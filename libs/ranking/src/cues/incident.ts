import { cue } from './cue.js';

// What people say of any incident. Nothing here names a machine, a process or a product.

const { raw } = String;

export const FAULT = cue(
  `異常|故障|警報|告警|報警|報錯|錯誤|失效|失敗|當機|死機|跳機|跳電|跳脫|跳停|停電|斷電了|停水|停擺
   (?<!已|已經)停了|掛了|中斷|不良|瑕疵|缺陷|客訴|投訴|退貨|超標|超規|超[出過溫壓時差]|[高低]於
   [偏過太][高低大小多少長短熱]|不足|不夠|不穩|不均|不符|不準(?![出用放動開])|[飆暴驟][升高降增跌]
   [掉降升飆剩]到|跌破|下降|上升|升高|變[差慢色形]|飄移|漂移|偏移|異音|異響|異味|焦味|冒煙|起火|受傷|抖動
   缺料|缺貨|短缺|斷料|待料|欠料|短少|延誤|延遲|只剩|只夠|有問題|出問題|[動開連打讀掃抓]不[了上開到起]
   無法|沒反應|不動|不轉|沒有?在?[轉動亮]|[出進過起下]不[來去]|[特太很好]別?[多慢燙吵]|越來越
   變[多大小少]|對不[上起]|不一[致樣]|沒有?[來到]$|不見|超過|翹|溢|冒|警示|紅燈
   [^要還都也就是先但可來對差了的我你他\\s]不(?:[掉住緊動穩牢]|起來|[上下進出][去來])|怪怪的`,
  raw`alarm\w*|fault\w*|fail\w*|error\w*|problem\w*|trouble|abnormal\w*|anomal\w*|malfunction\w*|warning\w*
   ng|oos|ooc|defect\w*|reject\w*|complain\w*|outage|trip(?:ped|ping|s)|crash\w*|stall\w*|froze\w*|hung
   dead|offline|time[ds]? ?outs?|(?:is|are|went|was|going|line|still) down|(?:has|just|keeps) stopp\w+
   out of (?:spec|control|tolerance|range|stock)|too (?:high|low|hot|cold|fast|slow)
   (?:over|under)(?:heat|load|volt|current|temp|pressure|weight|size|fill|flow)\w*
   (?:above|below|over|under) (?:the )?(?:spec|limit|minimum|maximum)|exceed\w*|drop(?:s|ped|ping)?
   spik\w+|drift\w*|climbing|rising|starv\w+|late|missed|falling|los[ts]|losing|unstable|smok\w+
   (?:on|caught|a) fire|bang|noise|vibrat\w+|injur\w+|shortage|short by|r[au]n(?:ning)? out|delay\w*
   (?:won't|can't|cannot|unable to) (?:start|run|connect|read|print|reach|hold)
   (?:reads?|reading|showing) zero|(?:minutes|hours|days)'? (?:\w+ ){0,3}left|only (?:\w+ ){1,3}left`,
);

/** The state in which a part, a material or a setting is found. */
export const DAMAGE = cue(
  `壞|(?<![判診中不果])斷(?![電料])|裂|(?<![跌突])破|漏|堵|阻塞|塞住|卡[住死料到滯在]|鬆|磨[損耗穿平]|燒[毀掉焦斷]
   焦黑|老化|鏽|腐蝕|氧化|短路|開路|爆|[燒融熔糊黏跑縮脹凸凹]掉|[沒耗用][電完盡光]了|硬化|飽和|脆化|變形
   鼓包|錯位|跑位|夾[到住]|壓[到傷壞]|撞|掉[進落]|到期|失準|沒有?(?:跟著|同步|更新|鎖|對[準到])|版本不
   脫落|剝[落離]|彎曲|歪|刮[傷痕]|劃[傷痕]|髒|[污汙]染|異物|殘[膠留]|結[垢晶冰]|積[碳水塵]|受潮|進水
   過期|變質|混料|接觸不良|(?<![加補裝])滿了|[設裝接用拿貼寫打放選填送發標]錯|[設接裝貼]反|誤[設植用改觸判刪關]
   被[設改關調拔]|忘記|忘了.|沒[關鎖開裝插]|未[依按鎖]|[設改打填]成了?
   卡[了著一]|[纏黏沾吸勾][住到著]|被.{0,6}[到住掉歪開斷]|沒有?[^ ]{1,4}就|沒有?[^ ]{1,2}(?:乾淨|到位|[緊好])`,
  raw`broke\w*|crack\w*|leak\w*|venting|clog\w*|block(?:ed(?! it| them| all)|age|ing)|plugged|jam\w*|stuck|seized|loose|worn
   torn|bent|snapped|burn(?:t|ed)|blown|melted|corro\w+|rust\w*|shorted|frayed|chafed|rubbed
   (?:is|are|was|were) cut|pinched|kinked|split|ruptur\w+|damag\w+|scratch(?:es|ed)|contaminat\w+|dirty
   debris|expired|missing|wrong|incorrect\w*|mis(?:align|label|config|match|load|feed)\w*|typo
   corrupt\w*|chok\w+|blew|fouled|stripped|sheared|warped|swollen|fried|degraded|sticking|slipp\w+
   came (?:off|loose)|fell|backwards|reversed|lapsed|skipped|forgot|disconnected|unplugged
   left (?:open|closed|on|off)|(?:is|was) full|instead of
   (?:wrapped|caught|wedged|lodged|trapped|tangled) (?:a?round|in|on|under|between)|built? ?-?up|full of
   (?:had|has|have) (?:come|worked|gone|dried)|never (?:got|been)|wore`,
);

/** The speaker says, in so many words, that this is why. */
export const CAUSE = cue(
  `(?<!流出)(?:原因|真因|根因|主因|肇因|起因|root cause ?|rc )(?:已經?|終於)?(?:就?是|為|在於?|出在|找到了?|查到了?|查明|確[認定]了?|[ ]?[:=])
   (?:找到|查到|查出|確[認定])了?(?:根本原因|原因|真因|根因)|問題(?:就?是?出在|在於|找到了?)|元[兇凶]
   [兇凶]手|禍首|(?:就是|才是).{0,16}(?:原因|主因)|.是(?:[這本]次)?的?(?:主因|真因|根因|根本原因)$
   ^(?:根本|真正的?|主要)?(?:原因|真因|根因|主因)(?:分析 ?:|出來了|很簡單|就(?![不沒還先等交再]))|^主因(?![不沒還尚待未應可])..`,
  raw`(?:root cause|the cause|real cause|rca?)(?: of [\w -]{1,40}?)?(?: is| was| found| confirmed| identified)
   (?:root cause|cause|rca)(?= ?[:=-])
   (?:is|was|that's|there's|found|confirmed) (?:the|our) (?:real |actual )?(?:root cause|cause)|culprit
   traced (?:\w+ ){0,3}to|(?:that's|there's) (?:the|our|your) problem`,
);

export const ANY_CAUSE = cue(`原因|真因|根因|主因`, `cause|rca`);

/** Joins a cause to an effect, though not always the incident's. */
export const LINK = cue(
  `導致|造成|引起|引發|所致|因為|由於|使得|以致|所以|是.{1,12}的(?:問題|關係)|才會|才.{1,4}的$|害得?|難怪|怪不得`,
  raw`caus(?:ed|ing)|due to|because|led to|result(?:ed|ing) (?:in|from)|(?:which is|that'?s|that is) why
   explains|so (?:the|it|its|they|no|nothing|every\w*)|hence|no wonder`,
);

/** The puzzle is solved, though nobody says "cause". */
export const REVELATION = cue(
  `原來(?!如此|的|是這樣)|[搞弄查找]了?(?:半天|老半天)|難怪|怪不得|結果是|(?:找|抓|查)到(?:了|問題).{4}|害的$|搞的?鬼|作怪|惹的禍`,
  raw`turn(?:s|ed) out|all along|(?:comes|came|boils|was|is) down to(?! \d)|no wonder|(?:which is|that'?s|that is) why|(?:that|which) explains|found (?:it|the (?:problem|issue|fault))`,
);

/** Says that something was found, and leaves it to the next message to say what. */
export const ANNOUNCEMENT = cue(
  `(?:找|抓|查)到(?:了|問題|原因)|(?:知道|找到)(?:為什麼|問題在哪)|破案|真相大白|有答案了`,
  `(?:i |we )?found (?:it|the (?:problem|issue|fault))|gotcha|aha|bingo|there it is|mystery solved|figured it out`,
);

/** With trouble or its containment: it is total, or time is running out. */
export const GRAVE = cue(
  `完全|全[部數線廠面]|整[個批條]|歸零|只[剩夠]|起火|冒煙|受傷|爆炸`,
  raw`completely|entire\w*|totally|zero|lost|losing|(?:minutes|hours|days)'? (?:\w+ ){0,3}left|fire|injur\w+|explo\w+`,
);

export const DISCOVERY = cue(
  `發現|看到了|看出|找到|查到|查出|抓到|原來|其實|拆開|拆下|打開|證實|確認是|確定是|結果是|顯示|回覆
   承認`,
  raw`found|turn(?:s|ed) out|discover\w*|noticed?|shows?|showed|reveal\w*|confirm(?:s|ed)|actually|pulled`,
);

export const CONTAINMENT = cue(
  `停機|停線|停產|停用|停止|暫停|先停|已經?停|先(?:別|不要)|不要再?[上送進投出]|圍起來|不[准要能得](?:出|開機|入庫|放行|使用)|不准開|待判
   [貼掛].?[紅黃][牌單標]|停掉|停下來|(?:也|馬上|立刻|都|線|機)停$|^停$|掛 ?down|扣留|扣住|扣下|隔離|圍堵|凍結|鎖[定住批]|封[存鎖]|攔[截下]|擋[下貨]|召回
   追回|全檢|挑選|疏散|掛牌|關[閉掉]|撤離|hold ?[起住了給]|[先已也批都部續] ?hold|不[要准得]再`,
  raw`on hold|hold (?:all|the|lots?|everything)|held|quarantin\w+|isolat\w+|segregat\w+|contain(?:ed|ment)
   stop(?:ped|ping)? (?:it|the|all|line|ship\w*|production)|paus\w+|halt\w*
   shut(?:ting)? ?(?:\w+ )?(?:down|off)|power(?:ed|ing)? ?down|lock(?:ed)? ?(?:out|off)|abort\w*|tagged|(?:nobody|don'?t|do not) (?:load|ship|use|run|touch)s?|evacuat\w+
   no more \w+ing|red[ -]tag\w*|blocked (?:it|them|all)|recall(?:ed|ing)|sort(?:ed|ing)|cordon\w*`,
);

export const REPAIR = cue(
  `(?<![交轉])換(?![班算句線口人]|機種)|修[好復理正補改完]|[維檢搶]修|調[整回好高低成到撥貨]|校[正準驗]
   清[潔洗除理掉完好]|疏通|鎖[緊好回]|緊固|固定好|補[充上好料貨焊]|重[啟開設置灌裝接插做測烤]|(?<![嚴加超過很太秤])重[拉配綁鎖調校寫建]|重新|復歸
   [改設切][回成為用到走]|還原|回[滾退復]|更新|升級|加[開上]|[安裝接]好|裝[上回]|切[換至]|啟[用動]
   借[到調用]|空運|急件|替代|移除|排除了?故障|新.{1,6}(?:上去|上了|到位)|洗[好完過淨]
   [焊鎖綁接補][好上回]|轉[到去給]|改[排由走]|先用|手[動工寫]|人工|拉[回高低]|[加降調][到回].{0,2}\\d`,
  raw`replac\w+|swap\w*|chang(?:ed|ing)|repair\w*|fix(?:ed|ing)?|adjust\w*|(?:re-?)?calibrat\w+
   clean(?:ed|ing)|clear(?:ed|ing)(?! for)|flush\w*|(?:re)?tighten\w*
   (?<!\ban? |the )re-?(?:set|boot|start|seat|align|load|install|connect|configur|rout|wir|plac|torqu|fill|built|build|new|vert|teach|taught|train|issu)\w*
   roll(?:ed|ing)? ?back|install(?:ed|ing)|fitted|patch\w*|updated|upgrad\w+|switch(?:ed|ing)|bypass\w*
   corrected|remov(?:ed|ing)|set (?:\w+ )?back|expedit\w+|borrow\w*|substitut\w+
   new \w+(?: \w+)? (?:is )?(?:in|on)|topped up|moved|washed|bolted|welded|sealed|greased|lubricated
   drained|purged|freed|dried|secured|reflashed|bounced|killed|disabled|enabled|put (?:\w+ ){0,2}back
   workaround|re-[a-z]{3,12}ed`,
);

export const NORMAL = cue(
  `正常|合格|通過|良好|穩定|達標|允收|規格內|範圍內|標準內|沒問題|沒事|[回降升]到規格|回[穩升]
   [沒未不]有?再(?:出現|發生|[跳漏掉停])|全過|沒毛病|零(?:不良|缺陷|異常|警報)|都過|^好了|^過了| 過了|很穩|就好了|可以了|跟平[常時](?:一樣|差不多)`,
  raw`normal\w*|pass(?:ed|es)?|(?<!^)ok|ok(?! [a-z])|(?:with)?in (?:spec|tolerance|range|limits?)|stable|steady
   (?:is|are|all|articles?|pieces?|parts|samples?|looks?|looking|tested) (?:good|fine)|no (?:more|further|new) \w+(?<!ing)|(?:like|as) (?:always|usual)|verified|(?<!roll(?:ed)? )back to \d+
   holding at|healthy`,
);

export const RESUMED = cue(
  `恢復(?![後前])|復[機線工產電](?![後前])|開線|[上連]線了|繼續[跑做切打投]|開始(?:生產|跑|量產)
   \\d:\\d\\d ?(?:重新|(?:開始|繼續)(?![下上]?[降升掉跌飄漂偏變漏跳冒抖叫有]|出現|異|不|越))|重新(?:投產|生產|開機|開線)|繼續生產|到[廠貨料](?![架箱號斗櫃])|已入庫|解決了|已解決|已排除|交[回還]`,
  raw`resum\w+|restored|recovered
   (?<!ing )back (?:up|on ?line|[io]n (?:production|service|operation|auto)|to normal|running)|running again
   up and running|(?:is|are) running|(?:load|work|print|produc|ship|mov|fill|feed|pack)ing again|\w{2,12}ing again (?:as of|at|since|from) \d+
   restarted production|resolved|handed back|arrived|delivered`,
);

/** Work has stopped, by itself or on purpose. */
export const STOPPED = cue(
  `停[了機線產]|停的$|[已也]經?停|停[下掉來]{1,2}了`,
  `stopped|halted|(?:is|are|was|were|been) (?:now )?shut down|(?:went|been|is|was) down|down (?:at|since) \\d+`,
);

/** What becomes of the affected product. */
export const DISPOSITION = cue(
  `報廢|(?<![站線機])放行(?!生產)|(?:[重返]工|重[染洗烤])(?![完過]?的)|特採|讓步|降級|退運|退回[供廠]|解除(?:扣留|隔離|凍結)|解[扣鎖凍]|銷毀`,
  raw`scrap\w*|released|(?<=已 ?)release|releas(?:e|ing) (?:the|all|lots?|hold|[a-z]{0,4}-?\d\w*)|rework\w*|use[ -]as[ -]is
   disposition\w*|mrb|written off|destroyed|discard\w*|dumped|returned to (?:the )?(?:supplier|vendor)`,
);

export const IMPACT = cue(
  raw`影響|損失|波及|流[出到]|少[做產出]|交期|客戶|上架|還差|出貨|[共計] ?\d|總共|合計|累計`,
  raw`affect\w*|impact\w*|downtime|in total|total|ship\w*|at risk|exposure|behind|escaped?|customers?`,
);

export const PREVENTION = cue(
  `預防|防止|避免|再發|防呆|對策|改善|後續|長期|以後|今後|往後|水平展開|[納列加][入進]|修訂|新增
   增[加設]|加裝|加一[條項]|改為每|每[班日天週周月季次]|[天日週周月]起(?!來)|之後都|教育訓練|培訓|安全庫存`,
  raw`prevent\w*|follow[ -]?ups?|action items?|going forward|from now on|long[ -]term|permanent\w*
   corrective|capa|8d|sop|fmea|ecn|add(?:ed|ing)?|(?:dai|week|month|quarter)ly
   (?:after|on) (?:every|each)|every (?:shift|day|week|month)|monitoring|retrain\w*`,
);

export const MEASUREMENT = cue(
  raw`\d ?(?:[%°ωμ度顆片件個支台箱捲卷盤包桶批板條模瓶袋組套次點根張筆噸克米秒倍萬毫天]|公[斤克分升]|微米|小時|分鐘)
   \d[./]\d`,
  raw`\d ?(?:[kmnu]?[mgvalws]|[km]?pa|[kcfnh]|bar|psi|torr|rpm|[km]?hz|pp[mb]|k?gf|db|ohms?|lbs?|pcs?|ea|sec|mins?|hrs?)
   \d (?:percent|degrees|volts|amps|units|parts|pieces|cases|pallets|boards|seconds|minutes|hours|days|of \d+|out of)
   \d\d (?:[a-z]{2,12}s|[b-df-hj-np-tv-z]{2,4})|\d [a-z]{2}-[a-z]{2}`,
);

/** With a measurement: it is set against what it should be. */
export const EXPECTATION = cue(
  `只有|只剩|才 ?\\d|標準|規格|規範|設定|[上下]限|正常[是值要]|平常|要求|平時|原本|應為|實測|實際|量到`,
  `only(?= \\d)|against|versus|vs|spec|limit|minimum|maximum|nominal|design|rated|setpoint|target
   normally|should be|actual|measured`,
);

/** A LOT, part, machine or error code. */
export const CODE = /[a-z][-_]?\d{2}|\d{2}[-_]?[a-z]\d|\d{4}-\d/;
