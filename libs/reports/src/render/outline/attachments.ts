import { fileSize } from '#libs/contracts';
import { localDateTime } from '#libs/time';
import type { Snapshot, SnapshotFile } from '../../collect/snapshot.js';
import { excerpt } from '../plain-text.js';
import type { Block, Figure, Section } from '../report-document.js';
import type { Wording } from '../wording.js';
import { FileContext } from './file-context.js';

/** A caption has to share a page with its picture. The list of files gives it in full. */
const MAX_CAPTION_LENGTH = 120;

export function attachmentsSection(snapshot: Snapshot, words: Wording): Section {
  const { files, time_zone } = snapshot;
  const heading = words.say('附件', 'Attachments');
  if (files.length === 0) {
    const text = words.say('本事件無附件檔案', 'This incident has no attachments.');
    return { heading, blocks: [{ kind: 'prose', text }] };
  }
  const context = new FileContext(snapshot, words);
  return {
    heading,
    blocks: [...pictures(files, context, time_zone, words), ...fileList(files, context, time_zone, words)],
  };
}

function pictures(files: SnapshotFile[], context: FileContext, timeZone: string, words: Wording): Block[] {
  const figures = files
    .flatMap((file) => (file.preview ? [{ preview: file.preview, file }] : []))
    .map(({ preview, file }, index): Figure => {
      const caption = excerpt(file.caption ?? '', MAX_CAPTION_LENGTH);
      const upload = [file.uploader_display_name, localDateTime(file.uploaded_at, timeZone)];
      const number = `${words.say('圖', 'Figure')} ${index + 1}`;
      return {
        filename: file.filename,
        caption: words.labelled(number, caption || file.filename) + context.correctionOf(file),
        credit: words.clauses(caption ? [...upload, file.filename] : upload),
        image: { fileId: file.file_id, ...preview },
      };
    });
  return figures.length === 0 ? [] : [{ kind: 'figures', figures }];
}

function fileList(files: SnapshotFile[], context: FileContext, timeZone: string, words: Wording): Block[] {
  const rows = files.map((file) => [
    `${file.filename}\n${fileSize(file.size)}`,
    `${file.uploader_display_name}\n${localDateTime(file.uploaded_at, timeZone)}`,
    context.describe(file),
  ]);
  const headings = [
    words.say('檔案', 'File'),
    words.say('上傳者與時間', 'Sender and time'),
    words.say('說明與前後文', 'Caption and context'),
  ];
  return [
    { kind: 'subheading', text: words.say('檔案清單', 'Files') },
    { kind: 'table', headings, rows },
  ];
}
