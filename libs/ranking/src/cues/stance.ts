import { cue } from './cue.js';

// How a thing is said: asked, guessed, planned, denied or taken back.

const { raw } = String;

export const QUESTION = cue(
  raw`\?|[嗎呢][\s!.。~]{0,3}$|是不是|會不會|有沒有|要不要|能不能|可不可以|是否|請問
   ^(?:那|所以)?(?:為什麼|為何|怎麼|誰|哪|什麼)|什麼(?:時候|原因|狀況)|多[少久]了?$|是哪.?$|怎麼辦$
   ^(?!.{0,3}(?:知道|是|到))[^ ]{1,4}為什麼
   [^有都也還全]沒$`,
  raw`^(?:is|are|was|were|does|did|do|can|could|has|have|should) (?:it|we|you|they|there|this|that|(?<=^(?:is|are|was|were|does|did) )the|any\w*)
   ^(?:why|what'?s|how (?:many|long|much)|any)`,
);

export const HEDGE = cue(
  `(?:可能|應該|估計)(?!還?要|需|再|可以|[明今]天| ?[半0-9]{1,2} ?(?:分鐘|小時|點))|懷疑|猜|或許|也許
   好像|似乎|疑似|初步|初判|推[測斷估]|大概是|八成|多半|恐怕|搞不好|該不會|難道|說不定|(?<!因是.{0,10})以為|覺得|感覺
   像是|看起來是|不確定|不排除|[肯一]定是|聽說|假設|待[確驗]|[沒未]有?(?:證實|驗證)|才知道$|吧$`,
  raw`maybe|perhaps|probabl\w+|possibl\w+|suspect\w*|think\w*|thought|guess\w*|might|may|could|seems?
   appears?|looks? (?:to me )?like|smells like|(?:un)?likely|believe\w*|assum\w+|theory|hunch|bet|reckon
   not sure|must (?:be|have)|unconfirmed|preliminary|presum\w+`,
);

export const BARE_HEDGE = cue(
  `^(?:我?(?:是?猜|覺得|在想)|應該|可能|好像|吧)[是的啦吧啊.。]{0,3}$`,
  `^(?:maybe|probably|i (?:think|guess|reckon))[.]{0,3}$`,
);

export const CONDITION = cue(
  `如果|假如|要是|萬一|若|的話|否則|不然|一旦|[會能](?:造成|導致|引起)|通常|上次|上個月|去年|之前也`,
  raw`if|unless|whether|in case|would|otherwise|usually|last (?:time|month|year)`,
);

/** Chinese has no entry for 會, which as often tells what keeps happening. */
export const FORECAST = cue(`將[會於]|恐將`, `going to be|gonna be|will be`);

export const PLAN = cue(
  `(?<![才不機開])會|將(?:於|在|會)|(?<![主重只])要|準備|預計|預定|打算|計[畫劃]|建議|可能|應該|估計|請
   別忘|避免|防止|麻煩|等|待|需|先(?!.{0,20}了)|再(?![次也出發跳])|明[天早日]|下週
   (?<!上)週[一二三四五六日末]|後天|稍後|馬上|正在|我[去來]|試試|看看|才能|目標|中$|[好完][之以]?前`,
  raw`will|\w{1,4}'ll|going to|gonna|about to|plan\w*|needs?|should|must|please|pls|let's|let me|'d like
   want\w*|try|trying|eta|expect\w*|tomorrow|next week|once|until|before|waiting|to be|can|verify
   make sure`,
);

/** Tested on the text that begins with a repair. */
export const DONE = cue(
  `^.{1,20}(?:了|完成|完畢)|^.{1,3}[好完]`,
  raw`^[a-z-]{2,12}ed|done|completed?|^rebuilt|^new`,
);

/** Says that a supposed cause is not the cause. */
export const DENIAL = cue(
  `(?<!是|因是.{1,16}(?=不是[^真這對].))不是(?![我你他她啦]|(?:[有說叫才剛每要]|已經|故意|上個?[月週])(?!.{0,12}(?:問題|原因|關係|造成)))
   並非|並不|無關|沒有?關[係聯]|(?<![已不障常])排除(?!了?(?:故障|異常))
   不像(?![話樣])|不成立|不可能|推翻`,
  raw`rul(?:ed?|es|ing) (?:\w+ ){0,3}out
   (?:not|isn't|wasn't|aren't|weren't) (?:(?:the|our)(?: [\w-]{1,20}){1,3}$|an? \w{1,20} (?:problem|issue|fault)|caused|due|because|related)
   (?:not|isn't|wasn't) (?:the|our) (?:root |real )?(?:cause|problem|issue|culprit)
   (?:it|that)(?:'s not| is not| was not| isn't| wasn't)(?: \w{1,20})?$
   cause (?:is not|was not|isn't|wasn't)|unrelated|nothing to do with|red herring
   (?:did not|didn't) cause|false (?:alarm|lead)`,
);

/** Takes back something said earlier, often without naming it. */
export const RETRACTION = cue(
  `[搞看猜判說講想弄]錯|判斷(?:錯|有誤)|誤會|更正(?![過後的])|收回|^不對(?![稱準齊位])|不同意|當我沒說|不是這個
   不是它`,
  raw`i was wrong|my (?:mistake|bad)|scratch that|correction|disregard|ignore (?:that|my)
   take (?:that|it) back|spoke too soon|misread|not it|nope|disagree`,
);

/** A slip about a detail, which takes back no explanation. */
export const SLIP_OF_DETAIL = cue(
  raw`[搞看說講弄]錯(?:時間|日期|數[量字]|[批料單]號|群組|人)|^更正[ ,:]{0,2}(?:時間|數量|[批料單]號|是 ?\d)`,
  `misread the (?:time|date|count|clock)`,
);

/** Opens a clause that sets the cause just given against another candidate. */
export const RATHER_THAN = cue(
  `^(?:而|並)?不是(?![很太真這那它啦])..|^[跟和與](?![這那它]).{1,12}(?:無關|沒有?關)`,
  `^(?:and )?not (?:the|an?|our) (?!(?:root |real )?(?:cause|problem|issue|culprit))\\w+`,
);

/** A guess that the same sentence goes on to replace. */
export const DISCARDED_GUESS = cue(`以為.{1,40}(?:結果|其實|原來|才發現)`, `thought .{1,80} but`);

/** Asks for the cause without suggesting one. */
export const OPEN_QUESTION = cue(`什麼|啥|為何|找到|查到|查出|原因呢`, `what|why|found|any`);

/** Offers a better explanation than the one before. */
export const CORRECTION = cue(`其實|原來|真正|結果是|才是`, `actual(?:ly)?|turn(?:s|ed) out|real|really`);

/** With a fault: it has not gone away. */
export const PERSISTENCE = cue(
  `還是|仍|依[然舊]|照樣|^一樣.|又|再[次度]|還在`,
  raw`still|again|keeps?|persist\w*`,
);

/** After a repair in the same sentence: it made no difference, whatever the trouble is called. */
export const REGARDLESS = cue(
  `還是(?![要先得])|^一樣.|依[然舊]|照樣`,
  `still(?! (?:wait|check|test|watch|monitor|warm|cool|need|have|got|to))`,
);

/** Says by itself that a remedy did not work. */
export const NO_EFFECT = cue(
  `還是(?:一樣|不行|沒)|一樣不行|沒有?(?:改善|效果?|差別?|解決|變化)|沒有?用$|[無未](?:改善|效|解決)
   又(?:來了|發生|出現|開始|[掉跳停壞漏卡斷])|復發|問題依舊`,
  raw`no (?:change|improvement|difference|effect|luck|better|joy)
   (?:did not|didn't|doesn't|hasn't|has not) (?:help|work|fix|solve|change)\w*
   same (?:problem|issue|fault|error|alarm|thing|result)
   (?:it's|it is|is|are|came) back(?= again|[.!]|$)|recurr?ed|not fixed`,
);

export const UNKNOWN = cue(
  `不明|未明|未知|不清楚|不知道|待查|(?<!因是.{1,20})[還尚仍][沒未]|[還尚仍]在?(?:查|找|分析|確認)|[沒未]有?(?:找|查|確)
   [找查]不[到出]|(?:調查|分析|確認|釐清)中|釐清|什麼(?!都沒[^查找])`,
  raw`unknown|unclear|tbd|tbc|pending|undetermined|not (?:yet|known|found|clear|confirmed|identified)
   no (?:idea|root cause|clear)|(?:don't|do not) know|investigat\w+|looking (?:for|into)
   (?:haven't|not|never|can't|couldn't) (?:\w+ )?(?:found|find)|still open|what`,
);

/** Turns against what came just before it. */
export const CONTRAST = cue(
  `但|不過|可是|然而|卻|結果|其實|除了|只是`,
  `but|however|though|although|except|yet|actually|turn(?:s|ed) out`,
);

export const ELSEWHERE = cue(
  `其他|其它|其餘|別[台的條]|隔壁|另外`,
  `other|others|rest of|remaining|elsewhere`,
);

/** Tested on the text that ends where a cue begins. */
export const NEGATION_BEFORE = cue(
  `(?:沒|未(?!來)|無法|避免|防止|不[再會用需能是要可])[^ ]{0,4} ?$
   (?:[不無非別勿零]|不太|無(?:明顯|任何|再))$`,
  raw`(?:no|not|never|without|zero|nothing|none|cannot|\w{1,6}n't|(?<![\d.])0) (?:[\w-]{1,15} ){0,3}$`,
);

/** Tested on the text that begins where a fault ends. */
export const GONE_AFTER = cue(
  raw`^.{0,3}(?:消失|解除|消除|排除|歸零|沒了|止住)|^[率數品]?[ :為是]{0,2}0(?![\d.])`,
  raw`^ (?:is |are |has |have )?(?:gone|cleared|stopped)`,
);

/** Opens a mention of something that was left undone, could not be done, or was done to a thing by mistake. */
export const LAPSE = cue(
  `忘[記了]|忘.{0,2}[換關開鎖裝]|漏[了掉]?[換關開鎖裝做洗]|等於[沒白]|從[來沒未]|一直沒|沒有?人|來不及|本來[要該]
   被[設改關調拔]|[換修調關停拆裝]不[了掉好成]`,
  `never|forg[eo]t(?:ten)?|(?:failed|neglected|omitted|supposed|meant) to|skipped|overlooked
   (?:nobody|no one)(?: ever| had| has)? \\w{2,12}ed|should(?:'ve| have)`,
);

/** Tested on the text that begins where an action ends: it only describes a thing, as in 洗完的料. */
export const DESCRIBES_AFTER = cue(`^[完好過]?後?的(?=[^ ])`, `^ (?:log|record|schedule|interval)s?`);

/** Tested on the text that begins where a disposition ends: it only dates or counts something else. */
export const MENTIONED_AFTER = cue(`^[完過]?(?:之?[後前]|[率區桶])`, `^ (?:rate|bin|area|station|cost)`);

/** Says what is allowed, not what is done. */
export const RULE = cue(
  `最多|至多|(?<![依照按據])規[範定]|原則上`,
  `at most|no more than|(?:spec|procedure|sop|policy|rules?) (?:only )?(?:says?|allows?|permits?)`,
);

/** After a statement: do not act on it yet. */
export const HOLDS_BACK = cue(
  `等我?一下|等等|稍等|且慢|慢著|先緩|暫緩|先別|先不要|再說|才怪|開玩笑`,
  `wait|hold on|hang on|stand(?:ing)? by|not yet|one (?:sec|moment)|kidding`,
);

/** Opens a message that puts an earlier one right. In 標籤打錯 and 打錯料號 the slip is the incident's. */
export const ERRATUM = cue(
  raw`^(?:(?:抱歉|不好意思|拍謝|歹勢|啊|喔|sorry|剛剛|剛才|上面|我|又)[, ]{0,2}){0,4}(?:更正(?![過後的])|修正一下|筆誤|口誤|[打寫抄講說看算記報]錯[了字行]?(?=$|[,:。!; 是應\d]))
   ^\* ?\d|^[\d,.]{1,12}\*$|^不是 ?[\d,.]{1,12}[^,; ]{0,3}[,; ]{1,2}是 ?\d
   ^不對[, ]{1,2}(?=是? ?\d[\d,.]{0,12} ?[^ ]{0,3}$)|^(?:應該)?是(?= ?\d[^ ]{0,12} ?才對)
   ^(?:抱歉|不好意思|拍謝|歹勢|sorry|不對)(?=.{0,40}\d[^\d]{0,6}才對)`,
  raw`^(?:(?:sorry|oops|sry)[,.]? )?(?:correction|typo(?=[,:.]| -)|i meant?(?= [a-z]{0,4}-?\d)|make that(?= \d)|i mis(?:typed|read|counted|spoke))
   ^(?:sorry|oops|actually),? (?:it's |that's )?[\w,.-]{0,12}\d[\w ]{0,20},? not [a-z]{0,4}-?\d+
   ^(?:actually|wait,? no|no,? wait|no,? sorry|oops)(?=,? (?:it's )?\d[\d,.]{0,12} ?[\w%°]{0,6}[.!]?$)`,
);
