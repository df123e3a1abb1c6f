import { fileSize } from '#libs/contracts';
import {
  type Block,
  counted,
  excerpt,
  type Figure,
  type FiguresBlock,
  type Wording,
} from '#libs/report-document';
import type { BareFile, SnapshotFile } from '#libs/snapshot';
import { localDateTime } from '#libs/time';
import { FileContext } from './file-context.js';
import type { Material } from './material.js';
import type { Part } from './templates/template.js';

/** A caption has to share a page with its picture. The list of files gives it in full. */
const MAX_CAPTION_LENGTH = 120;

/** For a template that shows them ahead of the attachments. */
export const photos: Part = {
  key: 'photos',
  heading: { 'zh-TW': '照片', en: 'Photos' },
  blocks(material) {
    const { snapshot, words } = material;
    const files = chosenFiles(material).filter(({ preview }) => preview);
    if (files.length === 0) return [];
    const blocks = pictures(files, new FileContext(material), snapshot.time_zone, words);
    return blocks.map((block) => ({ ...block, compact: true }));
  },
};

export function attachments({ withPhotos }: { withPhotos: boolean }): Part {
  return {
    key: 'attachments',
    heading: { 'zh-TW': '附件', en: 'Attachments' },
    blocks(material) {
      const { snapshot, words } = material;
      const all = filesOf(material);
      if (all.length === 0)
        return [{ kind: 'prose', text: words.say('本事件無附件檔案', 'This incident has no attachments.') }];
      const files = chosenFiles(material);
      const leftOut = photosLeftOut(all.length - files.length, words);
      if (files.length === 0) return leftOut;
      const context = new FileContext(material);
      return [
        ...(withPhotos ? pictures(files, context, snapshot.time_zone, words) : []),
        ...fileList(files, context, snapshot.time_zone, words),
        ...leftOut,
      ];
    },
  };
}

function filesOf({ snapshot }: Material): BareFile[] {
  return [...snapshot.files, ...(snapshot.loose_photos ?? [])];
}

function isPosted(file: BareFile): file is SnapshotFile {
  return 'seq' in file;
}

/** A photo that was not chosen is not listed either: its caption may be the reason. */
function chosenFiles(material: Material): BareFile[] {
  const chosen = material.report.edition?.photos;
  return filesOf(material).filter(({ file_id, preview }) => !preview || !chosen || chosen.includes(file_id));
}

function photosLeftOut(count: number, words: Wording): Block[] {
  const text = words.say(
    `聊天室有 ${count} 張照片未列入本報告。`,
    `This report leaves out ${counted(count, 'photo')} from the chat.`,
  );
  return count === 0 ? [] : [{ kind: 'note', text }];
}

function pictures(files: BareFile[], context: FileContext, timeZone: string, words: Wording): FiguresBlock[] {
  const figures = files
    .flatMap((file) => (file.preview ? [{ preview: file.preview, file }] : []))
    .map(({ preview, file }, index): Figure => {
      const caption = isPosted(file) ? excerpt(file.caption ?? '', MAX_CAPTION_LENGTH) : '';
      const correction = isPosted(file) ? context.correctionOf(file) : '';
      const upload = originOf(file, timeZone, words);
      const number = `${words.say('圖', 'Figure')} ${index + 1}`;
      return {
        filename: file.filename,
        caption: words.labelled(number, caption || file.filename) + correction,
        credit: words.clauses([
          ...upload,
          ...(caption ? [file.filename] : []),
          ...departures(preview, words),
        ]),
        image: { fileId: file.file_id, ...preview },
      };
    });
  return figures.length === 0 ? [] : [{ kind: 'figures', figures }];
}

/** Who sent it and when, claiming no more than is known. */
function originOf(file: BareFile, timeZone: string, words: Wording): string[] {
  if (!isPosted(file)) return [words.say('傳送者與時間不明', 'Sender and time unknown')];
  return [
    file.uploader_display_name,
    localDateTime(file.uploaded_at, timeZone),
    ...(file.matched_by_time ? [words.say('依拍攝時間對應', 'matched by capture time')] : []),
  ];
}

/** Whoever signs must know where a picture is not the whole file as it was sent. */
function departures({ pages, brightened }: NonNullable<BareFile['preview']>, words: Wording): string[] {
  return [
    ...(pages ? [words.say(`第 1 頁（共 ${pages} 頁）`, `page 1 of ${pages}`)] : []),
    ...(brightened ? [words.say('已調亮', 'brightened')] : []),
  ];
}

function fileList(files: BareFile[], context: FileContext, timeZone: string, words: Wording): Block[] {
  const rows = files.map((file) => [
    `${file.filename}\n${fileSize(file.size)}`,
    originOf(file, timeZone, words).join('\n'),
    isPosted(file) ? context.describe(file) : '—',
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
