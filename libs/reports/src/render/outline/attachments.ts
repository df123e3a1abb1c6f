import { fileSize } from '#libs/contracts';
import { localDateTime } from '#libs/time';
import type { Snapshot, SnapshotFile } from '../../collect/snapshot.js';
import { excerpt } from '../plain-text.js';
import type { Block, Figure, Section } from '../report-document.js';
import { FileContext } from './file-context.js';

/** A caption has to share a page with its picture. The list of files gives it in full. */
const MAX_CAPTION_LENGTH = 120;

export function attachmentsSection(snapshot: Snapshot): Section {
  const { files, time_zone } = snapshot;
  const heading = '附件';
  if (files.length === 0) return { heading, blocks: [{ kind: 'prose', text: '本事件無附件檔案' }] };
  const context = new FileContext(snapshot);
  return {
    heading,
    blocks: [...pictures(files, context, time_zone), ...fileList(files, context, time_zone)],
  };
}

function pictures(files: SnapshotFile[], context: FileContext, timeZone: string): Block[] {
  const figures = files
    .flatMap((file) => (file.preview ? [{ preview: file.preview, file }] : []))
    .map(({ preview, file }, index): Figure => {
      const caption = excerpt(file.caption ?? '', MAX_CAPTION_LENGTH);
      const upload = `${file.uploader_display_name}，${localDateTime(file.uploaded_at, timeZone)}`;
      return {
        filename: file.filename,
        caption: `圖 ${index + 1}：${caption || file.filename}${context.correctionOf(file)}`,
        credit: caption ? `${upload}，${file.filename}` : upload,
        image: { fileId: file.file_id, ...preview },
      };
    });
  return figures.length === 0 ? [] : [{ kind: 'figures', figures }];
}

function fileList(files: SnapshotFile[], context: FileContext, timeZone: string): Block[] {
  const rows = files.map((file) => [
    `${file.filename}\n${fileSize(file.size)}`,
    `${file.uploader_display_name}\n${localDateTime(file.uploaded_at, timeZone)}`,
    context.describe(file),
  ]);
  return [
    { kind: 'subheading', text: '檔案清單' },
    { kind: 'table', headings: ['檔案', '上傳者與時間', '說明與前後文'], rows },
  ];
}
