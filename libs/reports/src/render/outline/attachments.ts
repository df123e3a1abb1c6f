import { localDateTime } from '#libs/time';
import type { Snapshot, SnapshotFile } from '../../collect/snapshot.js';
import { withoutSmallTalk } from '../../write/ranking/index.js';
import { excerpt } from '../plain-text.js';
import type { Block, Figure, Section } from '../report-document.js';

/** A caption has to share a page with its picture. The list of files gives it in full. */
const MAX_CAPTION_LENGTH = 120;
const MAX_CONTEXT_LENGTH = 120;

export function attachmentsSection({ files, time_zone }: Snapshot): Section {
  const blocks: Block[] =
    files.length === 0
      ? [{ kind: 'prose', text: '本事件無附件檔案' }]
      : [...pictures(files, time_zone), ...fileList(files, time_zone)];
  return { heading: '附件', blocks };
}

function pictures(files: SnapshotFile[], timeZone: string): Block[] {
  const figures = files
    .flatMap(({ preview, ...file }) => (preview ? [{ preview, file }] : []))
    .map(({ preview, file }, index): Figure => {
      const caption = excerpt(file.caption ?? '', MAX_CAPTION_LENGTH);
      const upload = `${file.uploader_display_name}，${localDateTime(file.uploaded_at, timeZone)}`;
      return {
        filename: file.filename,
        caption: `圖 ${index + 1}：${caption || file.filename}`,
        credit: caption ? `${upload}，${file.filename}` : upload,
        image: { fileId: file.file_id, ...preview },
      };
    });
  return figures.length === 0 ? [] : [{ kind: 'figures', figures }];
}

function fileList(files: SnapshotFile[], timeZone: string): Block[] {
  const rows = files.map((file) => [
    `${file.filename}\n${fileSize(file.size)}`,
    `${file.uploader_display_name}\n${localDateTime(file.uploaded_at, timeZone)}`,
    fileContext(file),
  ]);
  return [
    { kind: 'subheading', text: '檔案清單' },
    { kind: 'table', headings: ['檔案', '上傳者與時間', '說明與前後文'], rows },
  ];
}

function fileContext({ caption, context_before, context_after }: SnapshotFile): string {
  const lines = [
    caption && `說明：${caption}`,
    neighbour('前文', context_before),
    neighbour('後文', context_after),
  ];
  return lines.filter(Boolean).join('\n') || '—';
}

function neighbour(label: string, content: string | null): string {
  const said = excerpt(withoutSmallTalk(content ?? ''), MAX_CONTEXT_LENGTH);
  return said && `${label}：${said}`;
}

function fileSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  const kilobytes = Math.round(bytes / 1024);
  return kilobytes < 1024 ? `${kilobytes} KB` : `${(kilobytes / 1024).toFixed(1)} MB`;
}
