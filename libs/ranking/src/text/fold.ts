import { toSimplified } from '#libs/chinese';
import { FRAGMENT_BREAK } from './split.js';

/** One spelling for matching, whatever the script, width or case. Never shown to a reader. */
export function fold(text: string): string {
  return toSimplified(
    text
      .replaceAll(FRAGMENT_BREAK, '; ')
      .normalize('NFKC')
      .toLowerCase()
      .replaceAll('’', "'")
      .replace(/\s+/g, ' ')
      .trim(),
  );
}
