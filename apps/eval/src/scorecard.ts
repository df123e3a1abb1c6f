import { type Grade, sumOfKnown } from './grade.js';
import type { Share } from './score/score.js';

const COLUMNS: Record<string, (grades: Grade[]) => string> = {
  'Key facts': (grades) => percentage(grades.map(({ recall }) => recall)),
  'Messages cited': (grades) => percentage(grades.map(({ cited }) => cited)),
  'Valid in draft': (grades) => percentage(grades.map(({ validInDraft }) => validInDraft)),
  'Valid after check': (grades) => percentage(grades.map(({ validAfterCheck }) => validAfterCheck)),
  Forbidden: (grades) => String(grades.flatMap(({ forbidden }) => forbidden).length),
  Tokens: (grades) => String(sumOfKnown(grades.map(({ tokens }) => tokens)) ?? '-'),
  Failed: (grades) => String(grades.filter(({ failure }) => failure !== undefined).length),
};

/** What went wrong in each incident, then the table, so that the totals are the last thing on the screen. */
export function scorecard(grades: Grade[]): string {
  const rows = [
    ['Incident', ...Object.keys(COLUMNS)],
    ...grades.map((grade) => row(grade.name, [grade])),
    row('Total', grades),
  ];
  return [...grades.flatMap(findings), ...align(rows)].join('\n');
}

function findings({ name, failure, missed, forbidden }: Grade): string[] {
  const lines = [
    ...(failure === undefined ? [] : [`failed: ${failure}`]),
    ...missed.map(({ kind, label, sources }) => `missed ${kind}: ${label} (#${sources.join(', #')})`),
    ...forbidden.map(({ label, sentence }) => `forbidden: ${label}, in ${JSON.stringify(sentence)}`),
  ];
  return lines.length === 0 ? [] : [name, ...lines.map((line) => `  ${line}`), ''];
}

function row(name: string, grades: Grade[]): string[] {
  return [name, ...Object.values(COLUMNS).map((cell) => cell(grades))];
}

function percentage(shares: Share[]): string {
  const count = shares.reduce((sum, share) => sum + share.count, 0);
  const of = shares.reduce((sum, share) => sum + share.of, 0);
  return of === 0 ? '-' : `${((100 * count) / of).toFixed(1)}% (${count}/${of})`;
}

function align(rows: string[][]): string[] {
  const width = (column: number): number => Math.max(...rows.map((cells) => cells[column]?.length ?? 0));
  return rows.map((cells) =>
    cells
      .map((cell, column) => (column === 0 ? cell.padEnd(width(0)) : cell.padStart(width(column))))
      .join('  '),
  );
}
