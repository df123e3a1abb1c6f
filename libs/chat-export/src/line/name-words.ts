// Whether a first word looks like a person. It decides only what the user is asked, and what is proposed.

const LOG_WORD =
  /^(?:警報|警报|告警|異常|异常|故障|停機|停机|停線|復機|复机|復線|復歸|開機|重啟|換線|換料|發現|通知|開始|完成|預計|溫度|壓力|(?:alarm|error|fault|stop(?:ped)?|start(?:ed)?|restart(?:ed)?|reset|lot)\b)/i;

/** The commonest in Taiwan, in both scripts, without those that mostly begin a word: 高溫, 馬達, 程式, 方向, 連線. */
const SURNAMES =
  '陳陈林黃黄張张李王吳吴劉刘蔡楊杨許许鄭郑謝谢洪郭邱曾廖賴赖徐周葉叶蘇苏莊庄呂吕江何蕭萧羅罗潘簡简朱鍾钟游彭詹胡施沈余盧卢梁趙赵顏颜柯翁魏孫孙戴范宋鄧邓杜傅侯曹薛丁卓阮董唐藍蓝蔣蒋';

const CHINESE_NAME = new RegExp(
  `(?:^|\\P{L})[${SURNAMES}阿小老]|(?:[長长員员師师哥姐]|主任|[經经副助]理)$|[A-Z][a-z]`,
  'u',
);

/** Opens a line of a log or a schedule. */
export function isLogWord(word: string): boolean {
  return LOG_WORD.test(word);
}

export function looksLikeName(word: string): boolean {
  return /\p{Script=Han}/u.test(word) ? CHINESE_NAME.test(word) : !/\d/.test(word);
}
