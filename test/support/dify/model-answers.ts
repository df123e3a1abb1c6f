import type { ReportContent } from '#libs/contracts';

/** Turns the report that a model meant into the text that it sent. */
export type Wording = (report: ReportContent) => string;

const json: Wording = (report) => JSON.stringify(report, null, 2);
const draft: Wording = (report) => json({ ...report, summary: { content: '草稿：原因待查', sources: [] } });
const half: Wording = (report) => json(report).slice(0, json(report).length / 2);

/** Ways in which models and chatflows have been seen to wrap or misspell a good report. */
export const MENDABLE_ANSWERS = {
  'after a thinking block with a draft in it': (r) => `<think>${draft(r)}\n再想想。</think>\n${json(r)}`,
  'after thinking with no opening tag': (r) => `先擬草稿 ${half(r)}\n</think>\n${json(r)}`,
  'at the end of its thinking block': (r) => `<think>整理如下：\n${json(r)}\n</think>`,
  'in a thinking block that never closes': (r) => `<think>整理如下：\n${json(r)}`,
  'after a <details> block': (r) =>
    `<details style="color:gray" open><summary>Thinking...</summary>${draft(r)}</details>${json(r)}`,
  'in a Markdown fence': (r) => `\`\`\`json\n${json(r)}\n\`\`\``,
  'between prose with backticks and braces': (r) =>
    `以下用 \`\`\`json 標示 {報告}：\n\`\`\`json\n${json(r)}\n\`\`\`\n如需修改 \`summary\` 請告知。`,
  'as an escaped string': (r) => JSON.stringify(json(r)),
  'escaped, without the outer quotes': (r) => JSON.stringify(json(r)).slice(1, -1),
  'with Chinese as \\u escapes': (r) => asciiOnly(json(r)),
  'with curly quotes as delimiters': (r) => json(r).replace(/"((?:[^"\\]|\\.)*)"/g, '“$1”'),
  'with unescaped quotes and line breaks': (r) => json(r).replaceAll('\\"', '"').replaceAll('\\n', '\n'),
  'with trailing commas and comments': (r) => json(r).replace(/\n( *)\}/g, ", // that's all\n$1}"),
  'with keys out of quotes': (r) => json(r).replace(/^( *)"(\w+)":/gm, '$1$2:'),
  'under a key of its own': (r) => `{"report": ${json(r)}}`,
} satisfies Record<string, Wording>;

export const UNUSABLE_ANSWERS = {
  empty: () => '',
  'only its first token': () => '{"',
  'a refusal in prose': () => '抱歉，我無法協助處理這項要求。',
  'cut off half way': half,
  'cut off before its last brace': (r) => json(r).slice(0, -1),
  'cut off after a whole draft': (r) => `<think>${draft(r)}</think>${half(r)}`,
  'cut off while thinking about a draft': (r) => `<think>${draft(r)}\n等等，原因應該是`,
  'a tool call': () => '{"tool_calls": [{"function": {"name": "report", "arguments": "{}"}}]}',
  'without a timeline': (r) => JSON.stringify({ ...r, timeline: undefined }),
} satisfies Record<string, Wording>;

/** As Python writes JSON. */
export function asciiOnly(text: string): string {
  return text.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
