import type { Caller } from '#libs/background';
import type { ReportContent, WriterName } from '#libs/contracts';
import { hindsightOf } from '#libs/outline';
import { type FileHindsight, parseSnapshot, type SnapshotJson } from '#libs/snapshot';
import {
  checkAndCorrect,
  type CorrectedReport,
  type DigestStore,
  type WriteOptions,
  type WrittenReport,
} from '#libs/writing';
import { Writers, type WriterSettings } from '../writers.js';

interface Writing extends Pick<WriteOptions, 'language' | 'template'> {
  settings: WriterSettings;
  writer: WriterName;
  snapshot: SnapshotJson;
  /** From an earlier attempt. */
  draft: ReportContent | null;
}

export type WritingCallbacks = Pick<WriteOptions, 'log' | 'warn' | 'showProgress'> & {
  getDigest: DigestStore['get'];
  setDigest: DigestStore['set'];
  saveDraft: (draft: WrittenReport) => Promise<void>;
};

export async function write(
  { language, template, ...writing }: Writing,
  { getDigest, setDigest, saveDraft, ...caller }: Caller<WritingCallbacks>,
): Promise<CorrectedReport & { hindsight: FileHindsight[] }> {
  const writer = new Writers(writing.settings).get(writing.writer);
  const snapshot = parseSnapshot(writing.snapshot);
  const options = { ...caller, language, template, digests: { get: getDigest, set: setDigest } };

  let { draft } = writing;
  if (!draft) {
    const written = await writer.write(snapshot, options);
    await saveDraft(written);
    draft = written.content;
  }
  return { ...(await checkAndCorrect(writer, snapshot, draft, options)), hindsight: hindsightOf(snapshot) };
}
