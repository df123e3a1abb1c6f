import type { Caller } from '#libs/background';
import type { ReportContent, WriterName } from '#libs/contracts';
import { parseSnapshot, type SnapshotJson } from '#libs/snapshot';
import {
  checkAndCorrect,
  type CorrectedReport,
  type DigestStore,
  type WriteOptions,
  type WrittenReport,
} from '#libs/writing';
import { Writers, type WriterSettings } from '../writers.js';

export interface Writing extends Pick<WriteOptions, 'language' | 'template'> {
  settings: WriterSettings;
  writer: WriterName;
  snapshot: SnapshotJson;
}

export type WritingCallbacks = Pick<WriteOptions, 'log' | 'warn' | 'showProgress'> & {
  getDigest: DigestStore['get'];
  setDigest: DigestStore['set'];
};

export function draft(writing: Writing, caller: Caller<WritingCallbacks>): Promise<WrittenReport> {
  const writer = new Writers(writing.settings).get(writing.writer);
  return writer.write(parseSnapshot(writing.snapshot), optionsOf(writing, caller));
}

export function check(
  writing: Writing & { content: ReportContent },
  caller: Caller<WritingCallbacks>,
): Promise<CorrectedReport> {
  const writer = new Writers(writing.settings).get(writing.writer);
  return checkAndCorrect(
    writer,
    parseSnapshot(writing.snapshot),
    writing.content,
    optionsOf(writing, caller),
  );
}

function optionsOf(
  { language, template }: Writing,
  { getDigest, setDigest, ...caller }: Caller<WritingCallbacks>,
): WriteOptions {
  return { ...caller, language, template, digests: { get: getDigest, set: setDigest } };
}
