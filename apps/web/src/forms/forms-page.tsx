import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { DEFAULT_TEMPLATE } from '#libs/contracts';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { formsInUseQuery, templatesQuery } from '../reports/reports-api.js';
import { CardPage } from '../ui/card-page.js';
import { SelectField } from '../ui/fields.js';
import { PageHeader } from '../ui/page-header.js';
import { Loaded, LoadMore } from '../ui/states.js';
import { FormRow } from './form-row.js';
import { FormUpload } from './form-upload.js';
import { formsQuery } from './forms-api.js';
import styles from './forms.module.css';
import { PlaceholderList } from './placeholder-list.js';

export default function FormsPage(): ReactNode {
  const [template, setTemplate] = useState<string>(DEFAULT_TEMPLATE);
  const templates = useQuery(templatesQuery());
  const inUse = useQuery(formsInUseQuery);
  const forms = useInfiniteQuery(formsQuery(template));
  const current = inUse.data?.find((form) => form.template === template);
  const inWords = current
    ? t(`新的報告會套用第 ${current.version} 版表單。`, `New reports come out on version ${current.version}.`)
    : t('新的報告會使用內建版面。', 'New reports have the built-in layout.');

  return (
    <>
      <PageHeader title={t('報告表單', 'Report form')} backTo={paths.rooms} />
      <CardPage>
        <Loaded query={templates}>
          {(items) => (
            <SelectField
              label={t('報告範本', 'Template')}
              hint={inUse.data && inWords}
              options={Object.fromEntries(items.map(({ name, label }) => [name, label]))}
              value={template}
              onChoose={setTemplate}
            />
          )}
        </Loaded>
        <FormUpload key={template} template={template} />
        <Loaded query={forms}>
          {(items) => (
            <ul className={styles.forms}>
              {items.map((form) => (
                <FormRow key={form.version} form={form} />
              ))}
            </ul>
          )}
        </Loaded>
        <LoadMore query={forms} />
        <PlaceholderList template={template} />
      </CardPage>
    </>
  );
}
