import { cue } from './cue.js';

// What a message does in a conversation: it answers, asks for something, decides, dictates or chats.

const { raw } = String;

export const YES = cue(
  '^(?:對|是的?|沒錯|有|可以|會)[啊喔呀]?(?:$|[,。! ])',
  `^(?:yes|yep|yup|yeah|(?:that's )?(?:affirm(?:ative)?|correct|right))(?=$|[,.!])`,
);

export const NO = cue(
  '^(?:沒有?|還沒|不[是會行用]?)[啊喔呀]?(?:$|[,。! ])',
  '^(?:no|nope|not yet|negative)(?=$|[,.!])',
);

export const REQUEST = cue(
  `(?<![申邀])請(?![假款購])|麻煩|幫我|幫忙`,
  `(?:'d|would) like|(?:we|i) (?:don't |just )?(?:want|need|recommend)|want you|need you|please|pls
   (?:can|could|would) you|you can|let's|make sure`,
);

export const DECISION = cue(
  `決定|決議|(?<!不)同意|核准|批准|改採|只好|不得不|所以(?:先|要|我們)|放行生產|[站線機]放行|開回去$|^(?:可以|准予)[開復][機線]了?$`,
  `decided|decision|agreed|approved|(?:we|i)(?:'re going to| are going to|'m going to| will|'ll) have to|no choice
   so,? (?:we|i)(?: want| need| will| must|'ll|'re going| are going)
   ^(?:ok(?:ay)? )?(?:go ahead and )?(?:run it|(?:start|fire) (?:it|her) (?:back )?up)$`,
);

/** Something now stands so, as against being asked for or under way. */
export const REACHED = cue(
  `已|完[成畢]|了$`,
  raw`(?:is|are|been|was|were|'s|'re) (?:now |all |\w{3,12}ly )?(?:\w{2,12}ed|shut|complete|done|off|held|on hold)
   (?:have|has|'ve) (?:now |just )?(?:\w{2,12}ed|shut)`,
);

export const AS_OF_NOW = cue(`目前|截至|現況|到現在`, `currently|so far|as of|at the moment|status|update`);

/** A clause that tells of something done to a thing, whatever the verb, unless it was only looked at. */
export const DEED = cue(
  `[^看查量測試問找想說講聽跑](?:好|完|回去|上去|起來|乾淨)了|[補加裝]滿了|[拿取挖夾]出來了|[拿拆剪刮挖吹撕擦磨刪]掉了`,
  raw`^(?:(?:i|we)(?:'ve)? |just )?(?!check|look|test|ask|call|open|measur|inspect|watch|tried|need|want)(?:[a-z-]{2,12}ed|took|put|cut) (?:it|them|the|an?|all|out|off)
   (?:is|are) (?:now |back )?in(?: place| now)?$`,
);

/** About the speaker's own doings or the fetching of parts, rather than about what is wrong. */
export const ERRAND = cue(
  `^[我你]|備[品用料]|倉庫|庫[房存]|領[料到了]|報價|採購|[送拿帶][來過]|看看|[看查量測]一下|[拆查量測看][過了中]|新的`,
  raw`^(?:i|we|you|[a-z]{2,12}ing)|spares?|stock|stores|order\w*|quote|bring|fetch|grab\w*|check\w*|on (?:its|the) way`,
);

/** One step of a procedure that is being read out. */
export const STEP = cue(
  raw`第.{1,2}[步頁]|步驟|^(?:然後|接著|再)?(?:按|點選|輸入|選擇?|切到|轉到|進入)`,
  raw`(?:step|page|panel|item) \d+|checklist|(?<=^|[a-z\d] )(?:on|off|open|closed?)$
   ^(?:and |then |next |now ){0,2}(?:put|turn|set|open|close|press|push|pull|go to|select|enter|switch|power|leave)`,
);

export const OFF_TOPIC = cue(
  `便當|(?:[午晚早][餐飯]|宵夜|夜宵|吃飯|下班)(?![之以]?[前後]|時間|回來)|飲料|咖啡|奶茶|下午茶|外[送賣]|聚餐|請客|團購|生日|停車位
   休息室|加油|辛苦|哈哈|尾牙|早會|開會`,
  `(?<!(?:before|after|since|over|by|until) )(?:lunch|dinner|breakfast)|coffee|pizza|donuts?|snacks?|beers?|birthday|bday|parking|the game|lol|haha
   (?:good|great|nice) (?:job|work)`,
);

/** Hands a task to someone. */
export const ASSIGNMENT = cue(
  `負責|交給|[你妳](?:來|去)?[改做寫追處排補]|@|(?<![申邀])請(?![假款購客])|麻煩`,
  `owner|assigned to|action(?= ?:)|(?:can|could|will) you|please|pls`,
);

/** Someone is impatient, which says nothing of the trouble. */
export const PRESSURE = cue(
  `在催|一直[催問]|又催|催[貨了]|很[急趕]`,
  `chasing|keeps (?:asking|calling)|on my back`,
);

/** The whole of a message that only marks time or shows a feeling. */
export const FILLER = cue(
  `^(?:我?(?:快?到了|來了|在路上)|先?再?看看?(?:再說|情況)?|等[等一]下?|傻眼|[完慘]了|更慘|心痛|嚇死|真的假的|差這麼多)[啦喔啊吧]?[.。!~]{0,3}$`,
  `^(?:(?:i'm )?(?:here|coming)|(?:we'll|let's|wait and) see|one (?:sec|moment)|(?:hang|hold) on|yikes|oh no|no way)[.!]{0,3}$`,
);

/** The tone of banter and of notices, which people drop when they report something. */
export const BANTER = cue(
  raw`[啦喔欸耶嘛咧齁哦呀啊囉唷捏你!~]|\.\.|^(?:提醒|通知|公告)`,
  `^reminder|you|your|btw|though|just|anyone|someone|who|my|me`,
);

export const FIRST_PERSON = cue(`我(?!們)`, `i`);

/** Orders, verdicts and new rules say how far they reach. */
export const TOTALITY = cue(`[全都整每]`, raw`all|every\w*|both|whole`);
