import { z } from 'zod';
import type { CitedText } from '#libs/outline';
import { saysSomething, sources, text } from './fields.js';

/** How models say that they have no answer, though asked to leave it empty. */
const NO_ANSWER =
  /^[\s(（[【]*(?:待補充?|待確認|[尚暫]?無|不適用|不明|未知|(?:(?:聊天室|對話|記錄|紀錄){1,2}中?|.{0,2}原因)?(?:尚?未|沒有)(?:確認|提及|提到|說明|記錄|記載)(?:.{0,2}(?:原因|措施|對策|結果|內容))?|n\/?a|none|null|unknown|tb[acd]|to be (?:completed|confirmed|determined)|not (?:yet )?(?:applicable|confirmed|known|mentioned|stated|recorded)(?: in the log)?)[\s.。)）\]】]*$/i;

/** A passage that cannot be read is one that was not written: it costs a 待補, not the report. */
export function passagesSchema(mend: (text: string) => string): z.ZodType<Record<string, CitedText>> {
  const lines = z.union([text, z.array(text).transform((items) => items.join('\n'))]).transform(mend);
  const one = z.union([
    z.object({ content: lines, sources }),
    lines.transform((content) => ({ content, sources: [] })),
  ]);
  const several = z.array(one).transform((items) => ({
    content: items.map(({ content }) => content).join('\n'),
    sources: [...new Set(items.flatMap((item): number[] => item.sources))],
  }));
  const passage = z
    .union([one, several])
    .refine(({ content }) => saysSomething(content) && !NO_ANSWER.test(content))
    .catch(() => ({ content: '', sources: [] }));
  return z.record(z.string(), passage);
}

/** Models also put them beside the other fields, as `problem` or as `passages.problem`. */
export function withPassagesGathered(answer: unknown, keys: readonly string[]): unknown {
  if (typeof answer !== 'object' || answer === null || 'passages' in answer) return answer;
  const strays = Object.entries(answer)
    .map(([name, value]: [string, unknown]) => [name.replace(/^passages\./, ''), value] as const)
    .filter(([key]) => keys.includes(key));
  return strays.length > 0 ? { ...answer, passages: Object.fromEntries(strays) } : answer;
}
