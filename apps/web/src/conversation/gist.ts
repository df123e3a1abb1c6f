import type { Message } from '#libs/contracts';
import { t } from '../preferences/language.js';

/** A message in one line, for a quotation or a pin. */
export function gistOf({ deleted_at, content, file }: Message): string {
  if (deleted_at) return t('此訊息已刪除', 'This message was deleted');
  return (content || (file?.filename ?? '')).slice(0, 200);
}
