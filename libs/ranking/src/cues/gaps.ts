import { cue } from './cue.js';

// Why trouble got past the checks, and what the rules lacked.

const { raw } = String;

/** The speaker names it as the cause of escape. */
export const ESCAPE_CAUSE = cue(
  `(?:流出|漏失|未檢出)的?原因`,
  `escape (?:cause|point)|cause of (?:the )?escape`,
);

/** Asks why nothing gave warning. */
export const WHY_UNNOTICED = cue(
  `(?:怎麼|為什麼|為何|為啥).{0,8}(?:[沒未不]有?[^ ]{0,4}(?:警報|報警|叫|抓|檢出|驗|測|量|發現|攔|擋|看[到出]|alarm)|流出)`,
  raw`(?:why|how come|how did) [\w' -]{0,40}(?:catch|caught|alarm\w*|flag\w*|detect\w*|notic\w+|miss(?:ed)?|(?:get|got) (?:past|through))`,
);

/** A check or an alarm was blind to it, and the speaker says why. */
export const BLIND_SPOT = cue(
  `(?:所以|才|因此|根本|剛好)[^ ,]{0,4}(?:[量測驗抓看照檢]不[到出]|[沒不未]有?會?(?:叫|警報|報警|跳警|抓到|檢出|驗到|抽到|發現|攔[到下]))
   (?:抽檢|抽驗|檢驗|首件|aoi|i[pq]q?c|oqc|目檢|終檢|巡檢).{0,8}(?:只[抽看量驗測檢]|沒有?(?:包含|涵蓋|這一?項)|不[看量驗測])
   (?:警報|告警|alarm ?)[^ ,]{0,3}(?:被關|關著|被遮|屏蔽|沒開)`,
  raw`(?:so|why) (?:[\w-]{1,15} ){1,3}(?:never|didn'?t|did not|couldn'?t|doesn'?t) (?:alarm|catch|see|flag|detect|trip|knew|know)\w*
   (?:so|why) (?:no ?one|nobody|nothing) (?:noticed|saw|caught|alarmed|flagged)
   (?:inspection|check|test|aoi|camera|vision|sensor)s? (?:only (?:looks?|checks?|covers?|sees?|measures?)|(?:doesn'?t|does not|can'?t) (?:look|check|cover|see|measure))`,
);

export const SYSTEMIC_CAUSE = cue(`(?:系統|制度|管理)[面性上]?的?原因`, `system(?:ic)? (?:root )?cause`);

const RULES =
  'sop|sip|fmea|作業標準|標準書|指導書|規範|程序書|管制計畫|(?:點檢|保養|檢查|pm ?)(?:表|項目|清單|計畫|單)';
const ENGLISH_RULES = raw`sop|procedure|work instruction|check ?list|control plan|fmea|(?:pm|maintenance) (?:list|plan|schedule|sheet|route)|pm`;

/** A procedure or a list of checks leaves it out. */
export const GAP_IN_RULES = cue(
  `(?:${RULES})[上裡中內]?面? ?(?:根本|本來|一直|從來|也|都|就){0,2}(?:沒有?(?:[寫列規定提包含排要這它]|$)|[未漏][寫列規])
   (?:沒有?|未|不)被?(?:列[在入進]|納入|排[在入進]|寫[在進]|在) ?[^ ]{0,3} ?(?:${RULES})`,
  raw`(?:not|never|isn'?t|wasn'?t|aren'?t|weren'?t) (?:been )?(?:in|on|part of|added to|covered by) (?:the|our|any) (?:[\w-]{1,15} ){0,2}(?:${ENGLISH_RULES})
   (?:${ENGLISH_RULES}) (?:doesn'?t|does not|didn'?t|never) (?:say|cover|include|mention|call for|require|list)\w*
   (?:there(?:'s| is| was)|we have) no (?:${ENGLISH_RULES}) for`,
);
