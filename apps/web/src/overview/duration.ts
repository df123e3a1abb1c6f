import { t } from '../preferences/language.js';

/** In the one unit that suits it. */
export function duration(minutes: number | null): string {
  if (minutes === null) return '—';
  if (minutes < 60) return t(`${minutes} 分鐘`, `${minutes} min`);
  const hours = Math.round(minutes / 6) / 10;
  if (hours < 48) return t(`${hours} 小時`, `${hours} h`);
  const days = Math.round(minutes / 144) / 10;
  return t(`${days} 天`, `${days} d`);
}
