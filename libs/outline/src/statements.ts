import { CHECK_REASON_LABELS, inOrder, type StatementCheck, withOwnSources } from '#libs/contracts';
import { type Doubt, linesOf, type Statement, type Wording } from '#libs/report-document';
import type { Snapshot } from '#libs/snapshot';
import type { OutlinedReport } from './outlined-report.js';

/** Joins what a writer wrote with what the check found. */
export class Statements {
  private readonly checks: ReadonlyMap<string, StatementCheck> | null;
  private readonly confirmers: ReadonlyMap<string, string>;
  private readonly existing: ReadonlySet<number>;

  constructor(
    { messages }: Snapshot,
    { checks, edition }: OutlinedReport,
    private readonly words: Wording,
  ) {
    this.checks = checks && new Map(checks.map((check) => [check.path, check]));
    this.confirmers = new Map(edition?.confirmations.map(({ path, by_name }) => [path, by_name]));
    this.existing = new Set(messages.map(({ seq }) => seq));
  }

  /** `path` is the statement's place in the content, and `claimed` the sources that its writer gave. */
  at(path: string, text: string, claimed: number[] = []): Statement {
    if (!this.checks) return this.unchecked(text, claimed);
    const check = this.checks.get(path);
    const sources = check?.sources ?? claimed;
    const known = new Set([...claimed, ...sources]);
    const lines = linesOf(text).map((line) => withOwnSources(line, known));
    const placed = new Set(lines.flatMap(({ seqs }) => seqs));
    lines.at(-1)?.seqs.push(...sources.filter((seq) => !placed.has(seq)));
    return {
      lines: lines.map((line) => ({
        text: line.text,
        citations: inOrder(line.seqs).map((seq) => ({ seq, linked: this.existing.has(seq) })),
      })),
      ...this.standingOf(check),
    };
  }

  private standingOf(check: StatementCheck | undefined): Omit<Statement, 'lines'> {
    if (!check || check.verdict === 'matched') return { doubt: null };
    const name = this.confirmers.get(check.path);
    return name === undefined
      ? { doubt: this.doubt(check) }
      : { doubt: null, confirmation: this.words.say(`已由 ${name} 確認`, `Confirmed by ${name}`) };
  }

  private doubt({ reason, missing }: StatementCheck): Doubt {
    const { words } = this;
    const why = words.label(CHECK_REASON_LABELS[reason ?? 'no_source']);
    if (missing.length === 0) return { reason: why, values: [] };
    const values = words.list(missing.map((value) => words.quoted(value)));
    const notFound =
      reason === 'missing_values' || reason === 'corrected_later'
        ? words.say(`${why}${values}`, `${why} ${values}`)
        : words.say(`${why}，找不到${values}`, `${why}; not found: ${values}`);
    return { reason: notFound, values: missing };
  }

  /** A report from before there were checks has no appendix. Its Markdown must stay as it was signed. */
  private unchecked(text: string, sources: number[]): Statement {
    const named = new Set(text.match(/(?<=#)\d+/g)?.map(Number));
    const unnamed = inOrder(sources).flatMap((seq) => (named.has(seq) ? [] : [`#${seq}`]));
    const lines = linesOf(text).map((line) => ({ text: line, citations: [] }));
    const last = lines.at(-1);
    if (last && unnamed.length > 0) last.text += this.words.bracketed(this.words.list(unnamed));
    return { lines, doubt: null };
  }
}
