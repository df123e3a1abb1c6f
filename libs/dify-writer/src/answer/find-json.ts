import { mend, type ScannedObject, scanObject } from './scan-object.js';

export type Found = { value: unknown } | { problem: string };

export const CUT_OFF = { problem: 'was cut off' };
const NO_JSON = { problem: 'holds no JSON of the kind asked for' };

const THINKING_OPENS = /<(?:think|thinking|thought|reasoning|details)[\s>]/i;
const THINKING_CLOSES = /<\/(?:think|thinking|thought|reasoning|details)>/i;
const OBJECT_OPENS = /\{\s*(?:["'“”]|\/[/*]|(?:summary|notes|corrections)\s*:)/g;

/** Finds the JSON with one of the keys that a model gave as its final answer, among thinking, fences and prose. */
export function findJson(answer: string, ...keys: string[]): Found {
  const whole = parse(answer);
  if (typeof whole === 'object') return { value: whole };

  // The opening tag is sometimes missing, so everything before a closing tag is thinking.
  const parts = (typeof whole === 'string' ? whole : answer).split(THINKING_CLOSES);
  const spoken = parts.at(-1) ?? '';
  if (spoken.trim() === '') return lastObject(parts.at(-2) ?? '', keys, { mustEndText: true });
  return lastObject(spoken, keys, { mustEndText: THINKING_OPENS.test(spoken) });
}

/** What follows the thinking, if that ever ended. */
export function spokenPart(answer: string): string {
  const spoken = answer.split(THINKING_CLOSES).at(-1) ?? '';
  return THINKING_OPENS.test(spoken) ? '' : spoken;
}

/** Inside thinking, only JSON with nothing after it is an answer gone astray; any other is a draft. */
function lastObject(source: string, keys: string[], { mustEndText }: { mustEndText: boolean }): Found {
  const text = unescaped(source);
  let wanted: ScannedObject | undefined;
  let scannedTo = 0;
  for (const { index } of text.matchAll(OBJECT_OPENS)) {
    if (index < scannedTo) continue;
    const object = scanObject(text, index);
    if (!object) return CUT_OFF;
    scannedTo = object.end;
    if (keys.some((key) => object.skeleton.includes(key))) wanted = object;
  }
  if (!wanted || (mustEndText && /[^\s`]/.test(text.slice(wanted.end)))) return NO_JSON;
  const value = mend(wanted);
  return value === undefined ? { problem: 'holds JSON that cannot be mended' } : { value };
}

/** JSON that went through a chatflow's Code node arrives escaped, as if it stood inside a string. */
function unescaped(text: string): string {
  const object = text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1);
  const inner = /^\{(?:\s|\\n)*\\"/.test(object) ? parse(`"${object}"`) : undefined;
  return typeof inner === 'string' ? inner : text;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
