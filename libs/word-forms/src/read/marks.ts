import type { Element } from '@xmldom/xmldom';
import {
  ancestorsOf,
  childrenOf,
  contentOf,
  copyOf,
  create,
  descendantsOf,
  insertBefore,
  remove,
  setText,
} from '../package/xml.js';

// A Chinese keyboard types full-width braces, and text pasted from a web page brings invisible characters.
const OPEN = String.raw`[{｛﹛]\p{Cf}*[{｛﹛]`;
const CLOSE = String.raw`[}｝﹜]\p{Cf}*[}｝﹜]`;
const INSIDE = '[^{｛﹛}｝﹜]';

/** A whole placeholder; or else one that is never closed, or was never opened. */
const MARK = new RegExp(
  `${OPEN}(?![{｛﹛])(?:(?<name>${INSIDE}*)${CLOSE}|${INSIDE}{0,30}[}｝﹜]?)|[{｛﹛]?${INSIDE}{0,30}${CLOSE}`,
  'gu',
);

export interface Mark {
  /** As it stands in the form, braces included. */
  typed: string;
  /** What is between the braces; undefined when they do not match. */
  name: string | undefined;
  /** Holds the mark and nothing else. */
  run: Element;
}

interface Piece {
  element: Element;
  start: number;
  end: number;
}

/** Finds the placeholders of a part, however Word has split them, and gives each a run of its own. */
export function isolateMarks(root: Element): Mark[] {
  return descendantsOf(root, 'p').flatMap((paragraph) => {
    let text = '';
    const pieces = descendantsOf(paragraph, 't')
      // Not those of a text box that is anchored in the paragraph.
      .filter((element) => ancestorsOf(element, 'p')[0] === paragraph)
      .map((element): Piece => ({
        element,
        start: text.length,
        end: (text += element.textContent ?? '').length,
      }));
    // From the last, so that the offsets of the others stay true.
    return [...text.matchAll(MARK)]
      .reverse()
      .map((match) => ({ typed: match[0], name: match.groups?.name, run: isolate(pieces, match) }))
      .reverse();
  });
}

function isolate(pieces: Piece[], { 0: typed, index: start }: RegExpExecArray): Element {
  const end = start + typed.length;
  const touched = pieces.filter((piece) => piece.start < end && piece.end > start);
  // The name's own formatting counts: an input method often gives the braces another font.
  const nameStart = start + Math.max(typed.search(/[\p{L}\p{N}]/u), 0);
  const marked = touched.map(({ element, start: offset, end: limit }) => {
    const text = element.textContent ?? '';
    const [before, after] = [text.slice(0, Math.max(start - offset, 0)), text.slice(end - offset)];
    if (offset <= nameStart && nameStart < limit) return splitRun(element, before, typed, after);
    setText(element, before + after);
    return undefined;
  });
  const run = marked.find(Boolean);
  if (!run) throw new Error(`No run holds ${typed}`);
  return run;
}

/** `text` keeps what comes before the mark, and so stays the piece that it was. */
function splitRun(text: Element, before: string, typed: string, after: string): Element {
  const run = text.parentNode as Element;
  const runOf = (content: Element[]): Element =>
    create(run, 'r', {}, [...childrenOf(run, 'rPr').map(copyOf), ...content]);
  const textOf = (value: string): Element => setText(create(run, 't'), value);

  const content = contentOf(run);
  const following = content.splice(content.indexOf(text) + 1);
  const marked = runOf([textOf(typed)]);
  insertBefore(run, [runOf(content), marked]);
  setText(text, before);
  if (after !== '') run.insertBefore(textOf(after), following[0] ?? null);
  if (contentOf(run).length === 0) remove(run);
  return marked;
}
