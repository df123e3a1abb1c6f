/** The text, marked as having had more after it. */
export function cutShort(text: string): string {
  return `${text.trimEnd().replace(/(?:[，,；;。.…]| ／)$/, '')}…`;
}

/** The text, marked on each side where its message said more. */
export function marked(text: string, cut: { before: boolean; after: boolean }): string {
  return `${cut.before ? '…' : ''}${cut.after ? cutShort(text) : text}`;
}
