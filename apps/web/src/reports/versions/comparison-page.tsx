import { useQuery } from '@tanstack/react-query';
import { Equal } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import type { Comparison } from '#libs/contracts';
import { navigate } from '../../navigation/history.js';
import { paths } from '../../paths.js';
import { t } from '../../preferences/language.js';
import { CardPage } from '../../ui/card-page.js';
import { FieldRow, SelectField } from '../../ui/fields.js';
import { PageHeader } from '../../ui/page-header.js';
import { Empty, Loaded } from '../../ui/states.js';
import type { OpenReport } from '../open-report.js';
import { comparisonQuery, versionsQuery } from './versions-api.js';
import styles from './versions.module.css';
import { versionName } from './wording.js';

type Section = Comparison['sections'][number];

const RUN_TAGS = { same: Fragment, added: 'ins', removed: 'del' } as const;

export function ComparisonPage({ report, approval }: OpenReport): ReactNode {
  const { room_id, report_id } = report;
  const [parameters] = useSearchParams();
  const from = Number(parameters.get('from') ?? 1);
  const to = Number(parameters.get('to') ?? approval.version);
  const query = useQuery(comparisonQuery(report, from, to));
  const { data: versions = [] } = useQuery(versionsQuery(report));
  const options = Object.fromEntries(
    versions.map(({ version, author_name }) => [version, `${versionName(version)} · ${author_name}`]),
  );
  const compare = (first: number, second: number): void =>
    navigate(paths.reportComparison(room_id, report_id, first, second), { replace: true });

  return (
    <>
      <PageHeader
        title={t('比較版本', 'Compare versions')}
        subtitle={<span className="truncate">{report.report_title}</span>}
        backTo={paths.reportHistory(room_id, report_id)}
      />
      <CardPage>
        <FieldRow>
          <SelectField
            label={t('修改前', 'From')}
            options={options}
            value={from}
            onChoose={(one) => compare(Number(one), to)}
          />
          <SelectField
            label={t('修改後', 'To')}
            options={options}
            value={to}
            onChoose={(one) => compare(from, Number(one))}
          />
        </FieldRow>
        <Loaded query={query}>
          {({ sections }) =>
            sections.length > 0 ? (
              <div className={styles.comparison}>
                <p className="caption">
                  <del>{t('刪除的文字', 'Removed')}</del> <ins>{t('新增的文字', 'Added')}</ins>
                </p>
                {sections.map((section) => (
                  <ChangedSection key={section.heading} {...section} language={report.language} />
                ))}
              </div>
            ) : (
              <Empty icon={Equal} title={t('兩個版本的內容相同', 'The two versions say the same')} />
            )
          }
        </Loaded>
      </CardPage>
    </>
  );
}

/** A line that is the same shows only beside a change, so that one row in a long timeline is easy to find. */
function ChangedSection({ heading, lines, language }: Section & { language: string }): ReactNode {
  const isChanged = (index: number): boolean =>
    lines[index]?.some(({ change }) => change !== 'same') ?? false;
  const isShown = (index: number): boolean => [index - 1, index, index + 1].some(isChanged);

  return (
    <section lang={language}>
      <h2>{heading}</h2>
      {lines.map((runs, index) => {
        if (!isShown(index)) return (index === 0 || isShown(index - 1)) && <p key={index}>…</p>;
        return (
          <p key={index} data-changed={isChanged(index)}>
            {runs.map(({ change, text }, run) => {
              const Tag = RUN_TAGS[change];
              return <Tag key={run}>{text}</Tag>;
            })}
          </p>
        );
      })}
    </section>
  );
}
