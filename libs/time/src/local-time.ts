type Instant = Date | string;

/** Making a formatter costs far more than using one. */
const formatters = new Map<string, Intl.DateTimeFormat>();

function formatterFor(timeZone: string): Intl.DateTimeFormat {
  // A caller may name a zone, in any case; each spelling must not keep a formatter of its own.
  const key = timeZone.toLowerCase();
  // Swedish writes dates as ISO 8601 does.
  const formatter =
    formatters.get(key) ??
    new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'short' });
  formatters.set(key, formatter);
  return formatter;
}

/** `YYYY-MM-DD HH:MM` */
export function localDateTime(instant: Instant, timeZone: string): string {
  return formatterFor(timeZone).format(new Date(instant));
}

/** `YYYY-MM-DD` */
export function localDate(instant: Instant, timeZone: string): string {
  return localDateTime(instant, timeZone).slice(0, 10);
}

/** `HH:MM` */
export function localTime(instant: Instant, timeZone: string): string {
  return localDateTime(instant, timeZone).slice(11);
}
