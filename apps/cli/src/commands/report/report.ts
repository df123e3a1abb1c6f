import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import { snapshotOfChat } from '#libs/chat-report';
import { type Config, StartupError } from '#libs/config';
import { ApiError, REPORT_FAILURES, stageLabel } from '#libs/contracts';
import { writeWhole } from '#libs/maintenance';
import { reasonOf } from '#libs/outages';
import { outlineReport } from '#libs/outline';
import { renderMarkdown } from '#libs/report-document';
import { renderWord } from '#libs/word';
import { renderOnForm } from '#libs/word-forms';
import { ReportFailure } from '#libs/writing';
import type { Arguments } from '../../command-line/command.js';
import { Mistake } from '../../command-line/mistake.js';
import { typedPath } from '../../command-line/typed-path.js';
import type { Lifetime } from '../../lifetime.js';
import { listPhotos, readChat, readForm, readPhotos } from './inputs.js';
import { openProgress, type Progress } from './progress.js';
import { isMarkdown, readRequest, type ReportRequest } from './request.js';
import { withoutControls } from './terminal-text.js';
import { writeReport } from './write-report.js';

export async function report(config: Config, { signal }: Lifetime, args: Arguments): Promise<void> {
  const request = readRequest(args, config);
  const output = outputOf(request);
  const progress = openProgress();
  try {
    // Opened first, so that a folder that cannot be written to is known before a model is paid.
    await writeWhole(output, { overwrite: true, mode: 0o666 }, async (draft) => {
      await draft.writeFile(await makeReport({ ...request, output }, config, { signal, progress }));
      signal.throwIfAborted();
    });
  } catch (error) {
    throw explained(error, output);
  } finally {
    progress.stop();
  }
  console.log(`The report: ${output}`);
}

async function makeReport(
  request: ReportRequest,
  config: Config,
  { signal, progress }: { signal: AbortSignal; progress: Progress },
): Promise<Buffer | string> {
  const { exportPath, output, formPath, photoFolder, facts, timeZone } = request;
  const form = formPath && (await readForm(formPath, request.template));
  const paths = photoFolder && (await listPhotos(photoFolder, [exportPath, output, formPath]));
  const chat = await readChat(request, progress);
  const photos = paths ? await readPhotos(paths, chat, { timeZone, signal, progress }) : [];

  const title = facts.title ?? chat.title ?? parse(exportPath).name;
  const snapshot = snapshotOfChat(chat.span, photos, { ...facts, title }, timeZone);
  const written = await writeReport(snapshot, request, config, { signal, progress });

  progress.show(stageLabel('render', written.writer).en);
  const document = outlineReport(snapshot, written);
  if (isMarkdown(output)) return renderMarkdown(document);
  const images = new Map(photos.map(({ file, image }) => [file.file_id, image]));
  const options = {
    font: config.reports.font,
    loadImage: ({ fileId }: { fileId: string }) => Promise.resolve(images.get(fileId)),
  };
  return form ? renderOnForm(document, form, options) : renderWord(document, options);
}

/** A file that the user did not name is never replaced: it may be an earlier report, since corrected in Word. */
function outputOf({ output, exportPath, formPath }: ReportRequest): string {
  if (output && [exportPath, formPath].includes(output))
    throw new Mistake(`--output would replace ${output}, which is to be read.`);
  if (output) return output;
  const unnamed = typedPath(`${parse(exportPath).name}.docx`);
  if (existsSync(unnamed))
    throw new StartupError(`${unnamed} exists. Give --output another name, or this one to replace it.`);
  return unnamed;
}

function explained(error: unknown, output: string): unknown {
  if (error instanceof ApiError) {
    const Refusal = error.status === 400 ? Mistake : StartupError;
    return new Refusal(withoutControls(error.toBody('en').message));
  }
  if (error instanceof ReportFailure) {
    return new StartupError(
      `${REPORT_FAILURES[error.code].en}\n${withoutControls(error.message)}\nWith --writer extractive, the report is made without AI.`,
    );
  }
  // Whatever is read has been given its own words by now.
  if (error instanceof Error && 'syscall' in error) {
    return new StartupError(`Cannot write ${output}. If it is open in Word, close it. ${reasonOf(error)}`);
  }
  return error;
}
