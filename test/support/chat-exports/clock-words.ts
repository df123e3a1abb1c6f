export const two = (number: number) => String(number).padStart(2, '0');

/** The pieces from which each layout puts its dates and times together. */
export function clockWords(clock: Date) {
  const [y, m, d] = [clock.getUTCFullYear(), clock.getUTCMonth() + 1, clock.getUTCDate()];
  const [h, min, weekday] = [clock.getUTCHours(), two(clock.getUTCMinutes()), clock.getUTCDay()];
  const english = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'][weekday]!;
  return {
    ...{ y, m, d, h, min, yy: two(y % 100), mm: two(m), dd: two(d), roc: y - 1911 },
    hm: `${two(h)}:${min}`,
    h12: h % 12 || 12,
    ampm: h < 12 ? 'AM' : 'PM',
    noon: h < 12 ? '上午' : '下午',
    zhDay: '日一二三四五六'[weekday]!,
    jaDay: '日月火水木金土'[weekday]!,
    enDay: english.slice(0, 3),
    english,
  };
}

export type Wording = (words: ReturnType<typeof clockWords>) => string;
