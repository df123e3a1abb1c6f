import { jsonrepair } from 'jsonrepair';

export interface ScannedObject {
  /** The object with a placeholder for each string value. Its syntax may still need mending. */
  skeleton: string;
  strings: Map<unknown, string>;
  /** The index after the closing brace. */
  end: number;
}

const CLOSING_QUOTES: Partial<Record<string, string>> = { '"': '"', "'": "'", '“': '”“"', '”': '”"' };
const FULL_WIDTH: Partial<Record<string, string>> = { '，': ',', '：': ':' };
const ESCAPES: Partial<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

/** Room for hundreds of events. Mending takes quadratic time, and a model caught in a loop writes far more. */
const MAX_SKELETON_LENGTH = 40_000;

const QUOTED_KEY = /["'“”]([^"'“”\\\n]{1,60})["'“”]\s*[:：]/y;
const COMMENT = /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)/y;
/** Only our own field names count as keys without quotes: `"OK", temp: 5` could be part of a sentence. */
const BARE_KEY = /(?:content|sources|time|description|name|role|status|has_resolution|text|cause|path)\s*:/;
const AFTER_PROPERTY = new RegExp(
  String.raw`\s*(?:[,，]\s*)?(?:\}|//|/\*|${QUOTED_KEY.source}|${BARE_KEY.source})`,
  'y',
);
const AFTER_ITEM = /\s*[,，\]]/y;

/**
 * Reads the object that opens at `start`, or gives undefined if it never closes. `jsonrepair` would close it,
 * and it misreads quotes and braces inside strings, even in valid JSON; so it is shown only the skeleton.
 */
export function scanObject(text: string, start: number): ScannedObject | undefined {
  const open: string[] = [];
  const strings = new Map<unknown, string>();
  let skeleton = '';
  let awaitsValue = false;
  let index = start;
  while (index < text.length) {
    const character = text.charAt(index);
    const comment = matchAt(COMMENT, text, index);
    const key = matchAt(QUOTED_KEY, text, index);
    const closingQuotes = CLOSING_QUOTES[character];
    if (comment) {
      index += comment[0].length;
    } else if (key && !awaitsValue) {
      skeleton += `${JSON.stringify(key[1])}:`;
      awaitsValue = true;
      index += key[0].length;
    } else if (closingQuotes) {
      const end = endOfString(text, index, closingQuotes, open.at(-1) === '[' ? AFTER_ITEM : AFTER_PROPERTY);
      if (end === undefined) return undefined;
      const placeholder = `string-${strings.size}`;
      strings.set(placeholder, decodeEscapes(text.slice(index + 1, end)));
      skeleton += `"${placeholder}"`;
      awaitsValue = false;
      index = end + 1;
    } else {
      index++;
      if (character.trim() !== '') awaitsValue = character === ':';
      if (character === '{' || character === '[') open.push(character);
      if (character === '}' || character === ']') open.pop();
      skeleton += FULL_WIDTH[character] ?? character;
      if (open.length === 0) return { skeleton, strings, end: index };
    }
  }
  return undefined;
}

/** Undefined if the syntax is beyond mending. */
export function mend({ skeleton, strings }: ScannedObject): unknown {
  if (skeleton.length > MAX_SKELETON_LENGTH) return undefined;
  try {
    return JSON.parse(jsonrepair(skeleton), (_key, value: unknown) => strings.get(value) ?? value);
  } catch {
    return undefined;
  }
}

/** A quote ends a string only where JSON goes on after it; any other is part of the text. */
function endOfString(text: string, start: number, quotes: string, after: RegExp): number | undefined {
  for (let index = start + 1; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === '\\') index++;
    else if (quotes.includes(character) && matchAt(after, text, index + 1)) return index;
  }
  return undefined;
}

/** A backslash that starts no escape, as in a Windows path, stays. */
function decodeEscapes(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|["'\\/bfnrt])/g, (_match, escape: string) =>
    escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES[escape] ?? escape),
  );
}

function matchAt(sticky: RegExp, text: string, index: number): RegExpExecArray | null {
  sticky.lastIndex = index;
  return sticky.exec(text);
}
