/** What someone typed as their account: `user`, `DOMAIN\user` or `user@domain`. */
export interface SignInName {
  /** All of it, in lower case and half-width characters. */
  text: string;
  user: string;
  form: 'bare' | 'down-level' | 'address';
}

export function parseSignInName(typed: string): SignInName {
  // An input method left in full-width mode types `ＣＯＲＰ＼ａｍｙ`.
  const text = typed.normalize('NFKC').toLowerCase().trim();
  const afterDomain = /^[^\\@]+\\([^\\@]+)$/.exec(text)?.[1];
  if (afterDomain) return { text, user: afterDomain.trim(), form: 'down-level' };
  const beforeDomain = /^([^@]+)@[^@]+$/.exec(text)?.[1];
  if (beforeDomain) return { text, user: beforeDomain.trim(), form: 'address' };
  return { text, user: text, form: 'bare' };
}
