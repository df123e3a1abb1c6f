import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { GenerateReport } from '#libs/contracts';
import { t } from '../preferences/language.js';
import { Checkbox, SelectField } from '../ui/fields.js';
import { formsInUseQuery, templatesQuery } from './reports-api.js';

export type Layout = Pick<GenerateReport, 'template' | 'use_form'>;

/** Chooses the template, and whether it comes out on the plant's form when it has one. */
export function LayoutFields({
  layout,
  onChange,
}: {
  layout: Layout;
  onChange: (layout: Layout) => void;
}): ReactNode {
  const { data: templates = [] } = useQuery(templatesQuery());
  const form = useQuery(formsInUseQuery).data?.find(({ template }) => template === layout.template);
  return (
    <>
      <SelectField
        label={t('報告格式', 'Template')}
        options={Object.fromEntries(templates.map(({ name, label }) => [name, label]))}
        value={layout.template}
        onChoose={(template) => onChange({ ...layout, template })}
      />
      {form && (
        <Checkbox
          label={t(
            `套用公司表單（${form.filename}，第 ${form.version} 版）`,
            `On the plant's form (${form.filename}, version ${form.version})`,
          )}
          checked={layout.use_form}
          onChange={(event) => onChange({ ...layout, use_form: event.target.checked })}
        />
      )}
    </>
  );
}
