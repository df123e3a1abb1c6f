import { ApiError, type Confirmation, type ReportContent, type StatementCheck } from '#libs/contracts';

interface Checked {
  content: ReportContent;
  checks: StatementCheck[] | null;
}

interface Confirmed extends Checked {
  confirmations: Confirmation[];
}

/** Null for a report from before there were checks. */
export function unconfirmedPaths({ checks, confirmations }: Omit<Confirmed, 'content'>): string[] | null {
  const confirmed = new Set(confirmations.map(({ path }) => path));
  return (
    checks?.flatMap(({ verdict, path }) => (verdict === 'matched' || confirmed.has(path) ? [] : path)) ?? null
  );
}

export function countUnconfirmed(version: Omit<Confirmed, 'content'>): number | null {
  return unconfirmedPaths(version)?.length ?? null;
}

/**
 * A confirmation follows its statement, also to another row, for as long as the statement and what is in doubt
 * about it stay the same. Asking to confirm a statement that has passed its check does nothing.
 */
export function confirmationsOf(
  next: Checked,
  before: Confirmed,
  { paths, ...confirmer }: Omit<Confirmation, 'path'> & { paths: string[] },
): Confirmation[] {
  const unknown = paths.find((path) => !statementAt(next.content, path));
  if (unknown !== undefined) throw new ApiError('statement_not_found', { path: unknown });

  const earlier = new Map(
    doubtsOf(before)
      .map(({ path, identity }) => [identity, before.confirmations.find((one) => one.path === path)] as const)
      .filter(([, confirmation]) => confirmation),
  );
  return doubtsOf(next).flatMap(({ path, identity }) => {
    const confirmation = earlier.get(identity) ?? (paths.includes(path) ? confirmer : undefined);
    return confirmation ? [{ ...confirmation, path }] : [];
  });
}

function doubtsOf({ content, checks }: Checked): { path: string; identity: string }[] {
  return (checks ?? [])
    .filter(({ verdict }) => verdict !== 'matched')
    .map(({ path, reason, missing }) => {
      const section = path.replace(/\.\d+$/, '');
      // In order of name, since PostgreSQL keeps the keys of an object in an order of its own.
      const fields = Object.entries(statementAt(content, path) ?? {}).sort(([a], [b]) => a.localeCompare(b));
      return { path, identity: JSON.stringify([section, fields, reason, missing]) };
    });
}

function statementAt(content: ReportContent, path: string): object | undefined {
  return path.split('.').reduce<object | undefined>((holder, key) => {
    const held: unknown = holder && Object.hasOwn(holder, key) ? Reflect.get(holder, key) : undefined;
    return typeof held === 'object' && held !== null ? held : undefined;
  }, content);
}
