import type { ReactNode } from 'react';
import { Bar, CartesianGrid, ComposedChart, Legend, Line, Tooltip, XAxis, YAxis } from 'recharts';
import { t } from '../preferences/language.js';
import styles from './overview.module.css';

export interface ChartRow {
  label: string;
  count: number;
  /** A Pareto's running share, from 0 to 1. */
  share?: number;
  /** Shown in the table alone. */
  detail?: string;
}

interface Props {
  title: string;
  note?: string;
  rows: ChartRow[];
  /** Of the table's first column, and of the column of details. */
  headings: { label: string; detail?: string };
  /** Every bar keeps its label, slanted, rather than as many as fit. */
  labelsAll?: boolean;
}

const LABEL_LENGTH = 10;
const TICK = { fill: 'var(--muted)', fontSize: 12 };
const TOOLTIP = { background: 'var(--raised)', border: 0, borderRadius: 8, boxShadow: 'var(--shadow)' };

const percent = (share: number): string => `${Math.round(share * 100)}%`;

function shortened(label: string): string {
  const characters = Array.from(label);
  return characters.length > LABEL_LENGTH ? `${characters.slice(0, LABEL_LENGTH - 1).join('')}…` : label;
}

/** Bars of incidents, with the same figures as a table for whoever cannot or would rather not read a chart. */
export function ChartCard({ title, note, rows, headings, labelsAll }: Props): ReactNode {
  const isPareto = rows.some(({ share }) => share !== undefined);
  const [incidents, cumulative] = [t('件數', 'Incidents'), t('累計占比', 'Cumulative')];
  const total = rows.reduce((sum, { count }) => sum + count, 0);

  return (
    <section className={styles.card} aria-label={title}>
      <h2>{title}</h2>
      {note && <p className="caption">{note}</p>}
      {total === 0 ? (
        <p className={styles.nothing}>{t('這段期間沒有資料', 'Nothing in this period')}</p>
      ) : (
        <>
          <div aria-hidden>
            <ComposedChart
              responsive
              className={styles.chart}
              data={rows}
              accessibilityLayer={false}
              margin={{ top: 12, right: 4, bottom: 8 }}
            >
              <CartesianGrid vertical={false} stroke="var(--line)" />
              <XAxis
                dataKey="label"
                tick={TICK}
                stroke="var(--line-strong)"
                {...(labelsAll && {
                  interval: 0,
                  angle: -40,
                  textAnchor: 'end',
                  height: 'auto',
                  tickFormatter: shortened,
                })}
              />
              {/* A Pareto's count axis ends at the total, so that the line starts at the top of the first bar. */}
              <YAxis
                width={40}
                tick={TICK}
                allowDecimals={false}
                axisLine={false}
                tickLine={false}
                domain={[0, isPareto ? total : 'auto']}
              />
              <Bar
                dataKey="count"
                name={incidents}
                fill="var(--accent)"
                maxBarSize={48}
                radius={[3, 3, 0, 0]}
                isAnimationActive={false}
              />
              {isPareto && (
                <>
                  <YAxis
                    yAxisId="share"
                    orientation="right"
                    width={44}
                    tick={TICK}
                    axisLine={false}
                    tickLine={false}
                    domain={[0, 1]}
                    ticks={[0, 0.5, 0.8, 1]}
                    tickFormatter={percent}
                  />
                  <Line
                    yAxisId="share"
                    dataKey="share"
                    name={cumulative}
                    stroke="var(--warning-text)"
                    strokeWidth={2}
                    isAnimationActive={false}
                  />
                  <Legend labelStyle={{ color: 'var(--muted)' }} />
                </>
              )}
              <Tooltip
                contentStyle={TOOLTIP}
                itemStyle={{ color: 'var(--text)' }}
                formatter={(value, name) => (name === cumulative ? percent(Number(value)) : value)}
                isAnimationActive={false}
              />
            </ComposedChart>
          </div>
          <details className={styles.figures}>
            <summary>{t('顯示數字', 'Show the figures')}</summary>
            <table>
              <thead>
                <tr>
                  <th>{headings.label}</th>
                  <th>{incidents}</th>
                  {isPareto && <th>{cumulative}</th>}
                  {headings.detail && <th>{headings.detail}</th>}
                </tr>
              </thead>
              <tbody>
                {rows.map(({ label, count, share, detail }) => (
                  <tr key={label}>
                    <th scope="row">{label}</th>
                    <td>{count}</td>
                    {share !== undefined && <td>{percent(share)}</td>}
                    {detail && <td>{detail}</td>}
                  </tr>
                ))}
              </tbody>
            </table>
          </details>
        </>
      )}
    </section>
  );
}
