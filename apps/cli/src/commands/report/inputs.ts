// Reads what the command line names, and says what could not be read.
import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { type ChatExport, type ExportedMessage, readChatExport, selectSpan } from '#libs/chat-export';
import { type GatheredPhotos, gatherPhotos } from '#libs/chat-report';
import { StartupError } from '#libs/config';
import {
  ApiError,
  CHAT_FORMAT_LABELS,
  type ChatFormat,
  EXPORT_LIMITS,
  UNREAD_REASON_LABELS,
} from '#libs/contracts';
import { reasonOf } from '#libs/outages';
import { DAY_MS, localDateTime } from '#libs/time';
import { checkForm } from '#libs/word-forms';
import type { Progress } from './progress.js';
import { describeQuestions } from './questions.js';
import type { ReportRequest } from './request.js';
import { counted, listed, shown, withoutControls } from './terminal-text.js';

export interface Chat extends ChatExport {
  /** The messages of the incident. */
  span: ExportedMessage[];
}

/** A longer export is more likely a group's whole history. */
const LONGEST_INCIDENT_DAYS = 7;

/** What systems and Word leave in a folder. */
const LITTER = /^(?:\.|~\$|(?:thumbs\.db|desktop\.ini)$)/i;

export async function readChat(request: ReportRequest, progress: Progress): Promise<Chat> {
  const { exportPath, timeZone, answers } = request;
  progress.show('Reading the export...');
  const bytes = await readWhole(exportPath);
  const chat = await readChatExport(bytes, { filename: basename(exportPath), timeZone, answers });
  if (chat.questions.length > 0) {
    throw new StartupError(
      `The export can be read in more than one way. Run the command again with the answer.\n${describeQuestions(chat.questions)}`,
    );
  }
  const span = selectSpan(chat.messages, request.span, timeZone);
  if (span.every(({ kind }) => kind === 'notice')) throw new ApiError('export_empty');

  describeSpan(span, chat.format, request, progress);
  const unread = chat.unreadLines.map(
    ({ line, reason, text }) => `Line ${line}: ${UNREAD_REASON_LABELS[reason].en}: ${shown(text)}`,
  );
  if (unread.length > 0)
    progress.warn(listed(`${counted(unread.length, 'line')} could not be read:`, unread));
  return { ...chat, span };
}

function describeSpan(
  span: ExportedMessage[],
  format: ChatFormat,
  request: ReportRequest,
  progress: Progress,
): void {
  const senders = new Set(span.flatMap(({ sender }) => sender ?? []));
  // The times of a file may run backwards.
  const instants = span.map(({ at }) => at).sort();
  const [first = '', last = ''] = [instants[0], instants.at(-1)];
  const times = [first, last].map((instant) => localDateTime(instant, request.timeZone)).join(' to ');
  progress.done(
    `${CHAT_FORMAT_LABELS[format].en}: ${counted(span.length, 'message')} from ${counted(senders.size, 'sender')}, ${times}`,
  );

  const days = Math.ceil((Date.parse(last) - Date.parse(first)) / DAY_MS);
  if (days > LONGEST_INCIDENT_DAYS && !request.span.from && !request.span.to)
    progress.warn(
      `The report takes all ${counted(days, 'day')} for one incident. To pick one, give --from and --to.`,
    );
}

export async function readForm(path: string, template: string): Promise<Buffer> {
  const form = await readWhole(path);
  await checkForm(form, template).catch((error: unknown) => {
    throw error instanceof ApiError
      ? new StartupError(`${path}: ${withoutControls(error.toBody('en').message)}`)
      : error;
  });
  return form;
}

/** @param own the command's other files, which may well be in the same folder. */
export async function listPhotos(folder: string, own: (string | undefined)[]): Promise<string[]> {
  const names = await readdir(folder).catch(cannotRead(folder));
  return names
    .filter((name) => !LITTER.test(name))
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .map((name) => join(folder, name))
    .filter((path) => !own.includes(path));
}

export async function readPhotos(
  paths: string[],
  { messages, span }: Chat,
  { timeZone, signal, progress }: { timeZone: string; signal: AbortSignal; progress: Progress },
): Promise<GatheredPhotos['photos']> {
  progress.show('Reading the photos...');
  const showProgress = (done: number, total: number): void =>
    progress.show(`Reading the photos... ${done}/${total}`);
  const { photos, outsideSpan, unreadable } = await gatherPhotos(paths, {
    messages,
    span,
    timeZone,
    signal,
    showProgress,
  });

  const placed = (by: string | undefined): number => photos.filter(({ place }) => place?.by === by).length;
  const tally: [number, string][] = [
    [placed('name'), 'placed by file name'],
    [placed('time'), 'placed by capture time'],
    [placed(undefined), 'shown without a sender or time'],
  ];
  const fates = tally.filter(([count]) => count > 0).map((fate) => fate.join(' '));
  if (photos.length > 0) progress.done(`${counted(photos.length, 'photo')}: ${fates.join(', ')}`);
  else progress.warn('The folder has no photo to show.');
  if (outsideSpan > 0)
    progress.done(`${counted(outsideSpan, 'file')} left out, as sent before --from or after --to`);
  const faults = unreadable.map(({ filename, error }) => `${shown(filename)}: ${shown(reasonOf(error))}`);
  if (faults.length > 0)
    progress.warn(listed(`${counted(faults.length, 'file')} could not be shown:`, faults));
  return photos;
}

async function readWhole(path: string): Promise<Buffer> {
  // Before it is in memory: the name of a video may have been given by mistake.
  const { size } = await stat(path).catch(cannotRead(path));
  if (size > EXPORT_LIMITS.bytes)
    throw new StartupError(`${path} is over the limit of ${EXPORT_LIMITS.megabytes} MB.`);
  return readFile(path).catch(cannotRead(path));
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'it does not exist',
  EISDIR: 'it is a folder',
  ENOTDIR: 'it is not a folder',
  EACCES: 'permission is denied',
};

function cannotRead(path: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw new StartupError(`Cannot read ${path}: ${FILE_FAULTS[error.code ?? ''] ?? reasonOf(error)}.`);
  };
}
