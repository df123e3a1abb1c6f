import fc from 'fast-check';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { gfm } from 'micromark-extension-gfm';

/**
 * The parse tree with its text in place, as `paragraph(see link(here))`. A message's number reads `<#3>`; our
 * other code spans count as text.
 */
export function parsed(markdown: string) {
  const show = (node: any): string => {
    if (node.type === 'text') return node.value;
    if (node.type === 'inlineCode') return /^#\d+$/.test(node.value) ? `<${node.value}>` : node.value;
    if (node.type === 'html' && node.value === '<br>') return '\n';
    return `${node.type}(${(node.children ?? []).map(show).join('')})`;
  };
  const tree = fromMarkdown(markdown, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] });
  return tree.children.map(show).join('');
}

const PUNCTUATION = [...'!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~'];
const WORDS = ['a', 'x', '1', '12', '機', '。', '😀', ' ', ' ', '    ', '\t'];
const BLOCKS = [
  '# ',
  '1. ',
  '2) ',
  '- ',
  '---',
  '===',
  '***',
  '```',
  '~~~',
  '[ ] ',
  '[x] ',
  '[a]: b',
  '[^1]',
];
const INLINES = ['**', '__', '~~', '](b)', '![', '<b>', '<br>', '<!--', '&amp;', '&#35;', '\\|'];
const ADDRESSES = ['http://', 'HTTPS://', 'www.', 'a.tw', 'me@', 'me@a.tw', 'mailto:', 'xmpp:'];

/** Made of all that Markdown could take for markup. */
export const awkwardLine = fc
  .array(fc.constantFrom(...PUNCTUATION, ...WORDS, ...BLOCKS, ...INLINES, ...ADDRESSES), {
    minLength: 1,
    maxLength: 10,
  })
  .map((pieces) => pieces.join(''))
  .filter((text) => text.trim() !== '');
