/** More lines than this that all begin with the same words do not do so by chance. */
const ENOUGH_LINES = 5;
/** More people than this do not share a first name in one chat. */
const MOST_NAMESAKES = 3;

/** The lines that begin with the same words, any run of which may be a name. */
export interface NameNode {
  name: string;
  count: number;
  example: string;
  /** A placeholder or a notice's wording comes right after these words. */
  marked: boolean;
  /** Some line would have no text if the name were any longer. */
  longestPossible: boolean;
  children: Map<string, NameNode>;
}

export interface Verdict {
  node: NameNode;
  assumed: boolean;
  certain: boolean;
}

/** Where the name ends in the lines under `node`. `certain` is whether the way down to it was. */
export function judge(node: NameNode, certain = true): Verdict[] {
  const children = [...node.children.values()];
  if (!node.marked && !node.longestPossible && children.length > 0 && children.length <= MOST_NAMESAKES) {
    if (children.every((child) => child.count > 1 || leadsToMark(child) || completesName(node, child))) {
      const sure = children.every(leadsToMark) || (children.length === 1 && node.count >= ENOUGH_LINES);
      const longer = children.flatMap((child) => judge(child, certain && sure));
      return sure ? longer : [{ node, assumed: false, certain: false }, ...longer];
    }
  }

  const settled = node.marked || node.longestPossible || children.length > MOST_NAMESAKES;
  // Kevin and Kevin Wu may both be in the chat.
  const rivals = children
    .filter((child) => !settled || child.marked)
    .map((child) => ({ node: child, assumed: child.marked && child.count > 1, certain: false }));
  return [{ node, assumed: true, certain: certain && (settled || rivals.length === 0) }, ...rivals];
}

function leadsToMark(node: NameNode): boolean {
  return node.marked || [...node.children.values()].some(leadsToMark);
}

/** With one line to go by: `吳 Kevin` and `Kevin Wu` look like names, and `林小禾 LOT` does not. */
function completesName(node: NameNode, child: NameNode): boolean {
  return (
    node.count === 1 &&
    /^(?:\p{Script=Han} \S{1,12}|[A-Z][a-z]+ (?:[A-Z][a-z]+|\p{Script=Han}))$/u.test(child.name)
  );
}
