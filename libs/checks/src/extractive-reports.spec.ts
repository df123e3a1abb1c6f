import { ExtractiveWriter, type ReportWriter } from '#libs/writing';
import { INCIDENTS } from '#test/support/incidents/index.js';
import { writeOptions } from '#test/support/write-options.js';
import { checkReport } from './check-report.js';

const writer: ReportWriter = new ExtractiveWriter();

describe.each(['zh-TW', 'en'] as const)("the extractive writer's reports in %s", (language) => {
  it.each(Object.entries(INCIDENTS))('match as they are cited: %s', async (_name, { snapshot }) => {
    const { content } = await writer.write(snapshot, writeOptions({ language }));

    const checked = checkReport(snapshot, content);

    expect(checked.checks.filter(({ verdict }) => verdict !== 'matched')).toEqual([]);
    expect(checked.content.timeline).toEqual(content.timeline);
    expect(checked.omittedPins).toEqual([]);
  });
});
