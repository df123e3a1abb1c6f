import { readdirSync } from 'node:fs';
import { checkReport } from '#libs/checks';
import { renderMarkdown } from '#libs/report-document';
import { ExtractiveWriter } from '#libs/writing';
import { HEATER_RECORDS, HEATER_ROOM } from '#test/support/incidents/heater.js';
import { headingsOf, outlineReport } from '../incident-report.js';
import { TEMPLATES } from './catalogue.js';
import { editablePathsOf, passagesOf } from './template.js';

describe('the catalogue', () => {
  it('has a template for each file in its folder, the default first', () => {
    expect(TEMPLATES).toHaveLength(readdirSync(new URL('catalogue', import.meta.url)).length);
    expect(TEMPLATES[0]?.name).toBe('standard');
  });
});

describe.each(TEMPLATES)('the template $name', (template) => {
  const snapshot = { ...HEATER_ROOM, ...HEATER_RECORDS };
  const write = async (language: 'zh-TW' | 'en') => {
    const { content, coverage } = await new ExtractiveWriter().write(snapshot, {
      language,
      template: template.name,
    });
    const report = { ...checkReport(snapshot, content), writer: 'extractive', language, coverage } as const;
    return { report, document: outlineReport(snapshot, { ...report, template: template.name }) };
  };

  it('has keys that are unique, and fit for a placeholder and a path', () => {
    for (const named of [headingsOf(template), passagesOf(template)]) {
      const keys = named.map(({ key }) => key);
      expect(keys.filter((key) => !/^[a-z][a-z\d_]*$/.test(key))).toEqual([]);
      expect(new Set(keys).size).toBe(keys.length);
    }
  });

  it('gets every passage from a writer, and no text that cannot be edited', async () => {
    const { content, checks } = (await write('zh-TW')).report;

    expect(Object.keys(content.passages ?? {})).toEqual(passagesOf(template).map(({ key }) => key));
    const isEditable = (path: string) => editablePathsOf(template).some((part) => path.startsWith(part));
    expect(checks.filter(({ path, sources }) => sources.length > 0 && !isEditable(path))).toEqual([]);
  });

  it.each(['zh-TW', 'en'] as const)('shows every action and disposition in %s', async (language) => {
    const markdown = renderMarkdown((await write(language)).document);

    for (const text of ['通知客戶端倉庫暫停領用', '採購耐磨套管 36 條', '2,880 顆', '1,280 顆'])
      expect(markdown).toContain(text);
  });

  it('has English headings, all of them among those that it lists', async () => {
    const { sections } = (await write('en')).document;
    const listed = headingsOf(template).map(({ key, heading }) => ({ key, heading: heading.en }));

    expect(listed).toEqual(expect.arrayContaining(sections.map(({ key, heading }) => ({ key, heading }))));
    expect(JSON.stringify(listed)).not.toMatch(/\p{sc=Han}/u);
  });
});
