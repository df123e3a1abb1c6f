import type { PhrasingContent, Root } from 'mdast';
import { findAndReplace } from 'mdast-util-find-and-replace';
import { memo, type ReactNode } from 'react';
import Markdown from 'react-markdown';
import remarkGfm from 'remark-gfm';
import { visit } from 'unist-util-visit';
import { Link } from 'wouter';
import { paths } from '../paths.js';

/** A source in a citation such as `（#3、#5）`. Elsewhere, `#3` may well be a machine. */
const SOURCE = /(?<=（(?:#\d+、)*)#\d+(?=(?:、#\d+)*）)/g;

/** `<br>` in a table cell is the only HTML that a report holds; any other is shown as text. */
function lineBreaks() {
  return (tree: Root): void =>
    visit(tree, 'html', ({ value }, index, parent) => {
      if (value === '<br>' && index !== undefined) parent?.children.splice(index, 1, { type: 'break' });
    });
}

function sourceLinks() {
  const link = (value: string): PhrasingContent => ({
    type: 'link',
    url: value,
    children: [{ type: 'text', value }],
  });
  return (tree: Root): void => findAndReplace(tree, [SOURCE, link]);
}

/** A report's Markdown. Its only links lead to the messages that it cites, and it loads no image. */
export const ReportMarkdown = memo(function ReportMarkdown({
  roomId,
  markdown,
}: {
  roomId: string;
  markdown: string;
}): ReactNode {
  return (
    <Markdown
      remarkPlugins={[remarkGfm, lineBreaks, sourceLinks]}
      disallowedElements={['img']}
      components={{
        a: ({ href = '', children }) =>
          /^#\d+$/.test(href) ? (
            <Link href={paths.message(roomId, Number(href.slice(1)))}>{children}</Link>
          ) : (
            children
          ),
      }}
    >
      {markdown}
    </Markdown>
  );
});
