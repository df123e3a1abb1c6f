import { t } from '../preferences/language.js';

export function countToConfirm(count: number): string {
  return t(`${count} 項待確認`, `${count} to confirm`);
}

/** Added to the editor's address, it opens at the first statement to confirm. */
export const TO_CONFIRM = '#to-confirm';
