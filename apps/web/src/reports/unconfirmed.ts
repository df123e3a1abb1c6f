import { t } from '../preferences/language.js';

export function countToConfirm(count: number): string {
  return t(`${count} 項待確認`, `${count} to confirm`);
}
