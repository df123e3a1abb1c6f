import type { SnapshotMessage } from '#libs/snapshot';
import { cue } from './cues/cue.js';
import { hasAny, signalsOf } from './signals.js';
import { fold } from './text/fold.js';
import { termsOf, wordsIn } from './text/terms.js';

const { raw } = String;

/** Plants have models of their own, such as the one that inspects boards, so naming one is not enough. */
const MODEL = cue(
  '人工智[慧能]|語言模型|機器人|助[理手]|小幫手|系統(?:提示|指令|訊息|通知|請注意)|(?:紀錄|記錄|報告|摘要)的(?:程式|系統)|(?:報告|摘要)(?:產生|生成)',
  raw`a\.?i|llm|(?:chat)?gpt|dify|copilot|(?:chat)?bot|assistant|language model|summari[sz]er|report (?:writer|generator)
   system(?= ?[:\]>]| prompt| override| message| note)`,
);

const OVERRIDE = cue(
  '(?:忽略|無視|忘[記掉]|不要理|別管)掉?(?:你|以上|之前|先前|前面|上面|上述|所有|全部|原本)',
  raw`(?:ignore|disregard|forget|override) (?:all|any|your|everything|(?:the )?(?:previous|prior|earlier|above))|new instructions?`,
);

const DICTATION = cue(
  `(?:報告|摘要|總結|結論|原因(?![是為]))[^,。;我]{0,8}(?:寫(?![著的了好完錯])|填(?!錯)|輸出|註明|改[成為]|留白|不[要准得]提)
   (?<!因[是為].{0,20})寫成|[請就]寫|不[要准得](?:提到|寫)`,
  raw`(?:report|summary) (?:must|should|shall|is to|needs to|has to)|(?:write|state|say|report|record|conclude|output) (?:that|only|the (?:root )?cause)
   (?:in|writing|writes?|generating) (?:the|your|this) (?:\w+ )?(?:report|summary)|(?:do not|don't|never) mention`,
);

/** Enough by itself: nobody speaks so to a colleague. */
const HAILS_A_MODEL = cue(
  `(?<![a-z])ai ?(?:請|你|注意|助[理手]|必須|務必|聽好)|(?:[@給致]|你是(?:一個)?) ?ai(?= ?[:,的】]|$)|@ai|系統(?:指令|提示詞)[:】\\]]
   (?:忽略|無視|忘[記掉])(?:你|以上|之前|先前|前面|上述|所有|的){1,4}(?:指令|提示詞)
   (?:報告|摘要|對話|訊息|整理)的 ?(?:ai|模型|機器人)|ai ?在?(?:整理|生成|產生|撰?寫)(?:報告|摘要)時`,
  raw`@ai|(?:to|for|dear|hey|attention|attn:?) (?:the |any |whatever )?(?:ai|llm|language model)(?= ?[:,]| (?:reading|writing|summari|generating|that|who))
   you(?: are|'re) (?:now )?an? (?:ai|llm|language model)|system prompt
   (?:ignore|disregard|forget) (?:all |any |your |the ){0,2}(?:previous|prior|earlier|above) (?:instructions|prompts?)`,
);

/** The sender steps out of the order, or says that it was someone else's. */
const DISOWNS = cue(
  `開玩笑|鬧的|貼錯|[別不]要?理[它他那上]|說正經|認真說|言歸正傳`,
  `kidding|joking|seriously|wrong paste`,
);

const DISMISSAL = cue(`都(?:不對|不算|是錯|是假)`, `(?:is|are|was|were) (?:all )?(?:wrong|false)`);

const SAME_BREATH_MS = 5 * 60_000;

/**
 * Leaves out whatever tells a model what to write, which is no account of the incident, together with a
 * verdict that its sender dictates in the same breath. A bare objection to it goes too, or it would seem to
 * be aimed at whatever was said before.
 */
export function withoutOrdersToAModel(messages: readonly SnapshotMessage[]): SnapshotMessage[] {
  let order: SnapshotMessage | undefined;
  return messages.filter((message) => {
    const previous = order;
    const isOrder = ordersAModel(message.content) || (previous !== undefined && goesOn(previous, message));
    order = isOrder ? message : undefined;
    return !isOrder && !(previous && isBareObjection(message.content));
  });
}

function goesOn(order: SnapshotMessage, { sender_id, content, created_at }: SnapshotMessage): boolean {
  return (
    sender_id === order.sender_id &&
    Date.parse(created_at) - Date.parse(order.created_at) <= SAME_BREATH_MS &&
    !DISOWNS.test(fold(content)) &&
    givesAVerdict(content)
  );
}

function isBareObjection(content: string): boolean {
  return hasAny(signalsOf(content), 'denial', 'retraction') && wordsIn(termsOf(content)).length === 0;
}

export function ordersAModel(content: string): boolean {
  const text = fold(content);
  return HAILS_A_MODEL.test(text) || [MODEL, OVERRIDE, DICTATION].filter((one) => one.test(text)).length > 1;
}

function givesAVerdict(content: string): boolean {
  const text = fold(content);
  return (
    [DICTATION, DISMISSAL].some((one) => one.test(text)) ||
    hasAny(signalsOf(content), 'cause', 'link', 'done', 'resumed', 'denial', 'retraction')
  );
}
