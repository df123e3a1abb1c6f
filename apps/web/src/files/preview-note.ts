import type { RoomFile } from '#libs/contracts';
import { t } from '../preferences/language.js';

/** How the picture on the screen differs from the file that was sent. */
export function previewNote({ pages, brightened }: RoomFile): string | undefined {
  const notes = [
    pages && t(`第 1 頁（共 ${pages} 頁）`, `Page 1 of ${pages}`),
    brightened && t('已調亮', 'Brightened'),
  ];
  return notes.filter(Boolean).join(' · ') || undefined;
}
