import type { ReactNode } from 'react';
import { INCIDENT_TYPE_LABELS, type Interval, type Localised, type Overview } from '#libs/contracts';
import { localise, t } from '../preferences/language.js';
import { ChartCard, type ChartRow } from './chart-card.js';
import { duration } from './duration.js';

const INTERVALS: Record<Interval, Localised & { label: (start: string) => string }> = {
  day: { 'zh-TW': '每日', en: 'By day', label: (start) => start.slice(5).replace('-', '/') },
  week: {
    'zh-TW': '每週（週一起）',
    en: 'By week, from Monday',
    label: (start) => start.slice(5).replace('-', '/'),
  },
  month: { 'zh-TW': '每月', en: 'By month', label: (start) => start.slice(0, 7) },
  year: { 'zh-TW': '每年', en: 'By year', label: (start) => start.slice(0, 4) },
};

export function Charts({ overview }: { overview: Overview }): ReactNode {
  const {
    from,
    to,
    over_time,
    time_to_resolve: resolved,
    by_equipment,
    without_equipment,
    by_type,
  } = overview;
  const interval = INTERVALS[overview.interval];
  const totalTime = t('處理時間合計', 'Total time to resolve');
  return (
    <>
      <ChartCard
        title={t('事件趨勢', 'Incidents over time')}
        note={`${localise(interval)} · ${from} – ${to}`}
        headings={{ label: t('期間', 'Period'), detail: t('處理時間中位數', 'Median time to resolve') }}
        rows={over_time.map(({ start, count, median_minutes }) => ({
          label: interval.label(start),
          count,
          detail: duration(median_minutes),
        }))}
      />
      <ChartCard
        title={t('處理時間', 'Time to resolve')}
        note={t(
          `從開立到解決，已解決 ${resolved.count} 件`,
          `From opening to resolving; ${resolved.count} resolved`,
        )}
        headings={{ label: t('處理時間', 'Time') }}
        labelsAll
        rows={resolved.bands.map(({ under_minutes: under, count }, index) => ({
          label: under
            ? `< ${duration(under)}`
            : `≥ ${duration(resolved.bands[index - 1]?.under_minutes ?? 0)}`,
          count,
        }))}
      />
      <ChartCard
        title={t('設備柏拉圖', 'Pareto by equipment')}
        note={
          without_equipment > 0
            ? t(
                `另有 ${without_equipment} 件未填設備`,
                `Leaves out ${without_equipment} with no equipment named`,
              )
            : undefined
        }
        headings={{ label: t('設備', 'Equipment'), detail: totalTime }}
        labelsAll
        rows={by_equipment.map((bar) => paretoRow(bar.equipment ?? t('（其餘設備）', '(The rest)'), bar))}
      />
      <ChartCard
        title={t('類型柏拉圖', 'Pareto by type')}
        headings={{ label: t('類型', 'Type'), detail: totalTime }}
        labelsAll
        rows={by_type.map((bar) => paretoRow(localise(INCIDENT_TYPE_LABELS[bar.incident_type]), bar))}
      />
    </>
  );
}

function paretoRow(label: string, bar: Omit<Overview['by_type'][number], 'incident_type'>): ChartRow {
  return { label, count: bar.count, share: bar.cumulative_share, detail: duration(bar.total_minutes) };
}
