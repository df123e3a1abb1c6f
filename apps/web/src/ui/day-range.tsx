import type { ReactNode } from 'react';
import { t } from '../preferences/language.js';
import { FieldRow, TextField } from './fields.js';

type Days = Partial<Record<'from' | 'to', string>>;

export function DayRange({
  from = '',
  to = '',
  onChange,
}: Days & { onChange: (change: Days) => void }): ReactNode {
  return (
    <FieldRow>
      <TextField
        label={t('開始日期', 'First day')}
        type="date"
        value={from}
        onChange={({ target }) => onChange({ from: target.value })}
      />
      <TextField
        label={t('結束日期', 'Last day')}
        type="date"
        value={to}
        onChange={({ target }) => onChange({ to: target.value })}
      />
    </FieldRow>
  );
}
