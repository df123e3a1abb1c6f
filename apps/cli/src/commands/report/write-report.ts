import type { Config } from '#libs/config';
import { stageLabel, type WritingProgress } from '#libs/contracts';
import type { OutlinedReport } from '#libs/outline';
import { Writers } from '#libs/report-work';
import type { Snapshot } from '#libs/snapshot';
import { checkAndCorrect, unsavedWriteOptions } from '#libs/writing';
import type { Progress } from './progress.js';
import type { ReportRequest } from './request.js';
import { counted } from './terminal-text.js';

/** The server's write stage, with nothing saved on the way. */
export async function writeReport(
  snapshot: Snapshot,
  { writer: chosen, language, template }: ReportRequest,
  config: Config,
  { signal, progress }: { signal: AbortSignal; progress: Progress },
): Promise<OutlinedReport> {
  const writers = new Writers(config);
  const name = chosen ?? writers.defaultName;
  const writer = writers.get(name);
  const writing = stageLabel('write', name).en;
  const showProgress = ({ step, done, total }: WritingProgress): Promise<void> => {
    const texts = {
      digest: `The AI is reading the chat... ${done}/${total}`,
      draft: writing,
      correct: 'The AI is correcting what did not match...',
    };
    progress.show(texts[step]);
    return Promise.resolve();
  };
  const options = unsavedWriteOptions({ language, template, signal, showProgress });

  progress.show(writing);
  const { content, coverage } = await writer.write(snapshot, options);
  const checked = await checkAndCorrect(writer, snapshot, content, options);

  const doubted = checked.checks.filter(({ verdict }) => verdict !== 'matched').length;
  const outcome = `Written ${name === 'dify' ? 'by' : 'without'} AI: ${counted(checked.checks.length, 'statement')} checked against the chat`;
  if (doubted > 0) progress.warn(`${outcome}, ${doubted} marked for you to confirm`);
  else progress.done(outcome);
  return { ...checked, writer: name, language, coverage, template };
}
