import { t } from '../preferences/language.js';

export function messageCount(count: number): string {
  const figure = count.toLocaleString('en');
  return t(`${figure} 則訊息`, count === 1 ? '1 message' : `${figure} messages`);
}
