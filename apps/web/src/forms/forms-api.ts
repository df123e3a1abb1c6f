import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query';
import type { ChooseForm, Page, Placeholder, ReportForm } from '#libs/contracts';
import { http } from '../api/http.js';
import { postForm } from '../api/post-form.js';
import { byCursor, itemsOf, reread } from '../api/query-client.js';
import { currentLanguage } from '../preferences/language.js';
import { formsInUseQuery } from '../reports/reports-api.js';

const FORMS = '/report-forms';

const formLists = { queryKey: ['report-forms'] };

export function formsQuery(template: string) {
  return infiniteQueryOptions({
    ...byCursor,
    queryKey: [...formLists.queryKey, template, currentLanguage()],
    queryFn: ({ pageParam }) => http.get<Page<ReportForm>>(FORMS, { template, cursor: pageParam }),
    select: itemsOf,
    staleTime: 0,
  });
}

export function placeholdersQuery(template: string) {
  return queryOptions({
    queryKey: ['placeholders', template, currentLanguage()],
    queryFn: async () => (await http.get<Page<Placeholder>>(`${FORMS}/placeholders`, { template })).items,
    staleTime: 'static',
  });
}

/** Not yet in use: whoever uploads it can try it first. */
export async function uploadForm(template: string, file: File): Promise<ReportForm> {
  const fields = new FormData();
  fields.set('template', template);
  fields.set('use', 'false');
  fields.set('file', file);
  const form = await postForm<ReportForm>(FORMS, fields);
  await reread(formLists);
  return form;
}

export async function chooseForm(choice: ChooseForm): Promise<void> {
  await http.patch(`${FORMS}/in-use`, choice);
  await reread(formLists, formsInUseQuery);
}

export const starterUrl = (template: string): string =>
  `/api${FORMS}/starter?template=${encodeURIComponent(template)}&language=${currentLanguage()}`;

export const originalUrl = ({ version }: ReportForm): string => `/api${FORMS}/${version}/download`;

export const sampleUrl = ({ version }: ReportForm): string =>
  `/api${FORMS}/${version}/sample?language=${currentLanguage()}`;
