import { diffArrays } from 'diff';
import type { ReactNode } from 'react';
import { MISSING_LABEL, type ReportTemplate } from '#libs/contracts';
import { localise, t } from '../../preferences/language.js';
import { Badge } from '../../ui/badge.js';
import { listSources } from './citations-button.js';
import { DoubtCard } from './doubt-card.js';
import { doubtsIn, editPart, partIn, revertPart, settlePart } from './draft.js';
import { useEditing } from './editing.js';
import styles from './editor.module.css';
import type { Sides } from './merge.js';
import { isBlank, kindOf, type Row, wordingOfRow } from './parts.js';
import { RowList } from './row-list.js';
import { Section } from './section.js';

export function PartEditor({ path, label, hint }: ReportTemplate['parts'][number]): ReactNode {
  const { saved, draft, setDraft } = useEditing();
  const merged = partIn(draft, saved, path);
  const { state, mine: rows } = merged;
  const doubts = doubtsIn(draft, saved, path);
  const doubtOf = (rowKey?: string): ReactNode => {
    const doubt = doubts.find((one) => one.rowKey === rowKey);
    return doubt && <DoubtCard doubt={doubt} />;
  };
  const whileOpen = t(
    '尚未有結果時請留白，報告就不列出這一段。',
    'Leave this empty while there is no outcome; the report then leaves it out.',
  );

  return (
    <Section
      name={path}
      title={label}
      hint={path === 'final_resolution' ? whileOpen : hint}
      badge={hint !== null && rows.every(isBlank) && <Badge tone="warning">{localise(MISSING_LABEL)}</Badge>}
      state={state}
      differences={<Differences {...merged} />}
      onSettle={(side) => setDraft(settlePart(draft, saved, path, merged[side]))}
      onRevert={() => setDraft(revertPart(draft, path))}
    >
      {doubtOf()}
      <RowList
        kind={kindOf(path)}
        rows={rows}
        noteOf={({ key }) => doubtOf(key)}
        onChange={(changed) => setDraft(editPart(draft, saved, path, changed))}
      />
    </Section>
  );
}

/** What taking their side would do to the rows on screen. */
function Differences({ mine, theirs }: Sides<Row[]>): ReactNode {
  const changes = diffArrays(mine, theirs, { comparator: (a, b) => wordingOfRow(a) === wordingOfRow(b) });
  const lines = changes
    .filter(({ added, removed }) => added || removed)
    .flatMap(({ added, value }) => value.filter((row) => !isBlank(row)).map((row) => ({ added, ...row })));
  return (
    <dl className={styles.differences}>
      {lines.map(({ added, key, lead, text, sources }) => (
        <div key={`${added} ${key}`}>
          <dt>{added ? t('對方', 'Theirs') : t('我的', 'Mine')}</dt>
          <dd>{[lead, text, listSources(sources)].join(' ').trim()}</dd>
        </div>
      ))}
    </dl>
  );
}
