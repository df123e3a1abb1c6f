import { TriangleAlert } from 'lucide-react';
import type { Link as LinkNode, Root } from 'mdast';
import { findAndReplace } from 'mdast-util-find-and-replace';
import { memo, type ReactNode } from 'react';
import Markdown, { type Components } from 'react-markdown';
import remarkGfm from 'remark-gfm';
import { visit } from 'unist-util-visit';
import { Citation, MessageNumber } from './citation.js';

const MESSAGE_NUMBER = /^#\d+$/;

/** A source in a citation such as `（#3、#5）`. Elsewhere, `#3` may well be a machine. */
const UNMARKED_SOURCE = /(?<=（(?:#\d+、)*)#\d+(?=(?:、#\d+)*）)/g;

function linkTo(number: string): LinkNode {
  return { type: 'link', url: number, children: [{ type: 'text', value: number }] };
}

/** `<br>` in a table cell is the only HTML that a report holds; any other is shown as text. */
function lineBreaks() {
  return (tree: Root): void =>
    visit(tree, 'html', ({ value }, index, parent) => {
      if (value === '<br>' && index !== undefined) parent?.children.splice(index, 1, { type: 'break' });
    });
}

/** The server sets a message's number as code, which no one's own `#3` can become. */
function messageLinks() {
  return (tree: Root): void =>
    visit(tree, 'inlineCode', ({ value }, index, parent) => {
      if (!MESSAGE_NUMBER.test(value) || !parent || index === undefined) return;
      const opensRow = parent.type === 'tableCell' && parent.children.length === 1;
      parent.children.splice(index, 1, { ...linkTo(value), data: { hProperties: { opensRow } } });
    });
}

/** A report from before there were checks has its citations as plain text. */
function guessedLinks() {
  return (tree: Root): void => findAndReplace(tree, [UNMARKED_SOURCE, linkTo]);
}

const COMPONENTS: Components = {
  a({ href = '', node, children }) {
    if (!MESSAGE_NUMBER.test(href)) return children;
    const seq = Number(href.slice(1));
    return node?.properties.opensRow ? <MessageNumber seq={seq} /> : <Citation seq={seq} />;
  },
  // Only the mark of a statement to confirm is bold.
  strong: ({ children }) => (
    <mark tabIndex={-1}>
      <TriangleAlert />
      <span>{children}</span>
    </mark>
  ),
};

/** A report's Markdown. Its only links lead to the room's messages, and it loads no image. */
export const ReportMarkdown = memo(function ReportMarkdown({
  markdown,
  checked,
}: {
  markdown: string;
  checked: boolean;
}): ReactNode {
  return (
    <Markdown
      remarkPlugins={[remarkGfm, lineBreaks, checked ? messageLinks : guessedLinks]}
      disallowedElements={['img']}
      components={COMPONENTS}
    >
      {markdown}
    </Markdown>
  );
});
