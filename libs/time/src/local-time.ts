type Instant = Date | string;

/** Making a formatter costs far more than using one. */
const formatters = new Map<string, Intl.DateTimeFormat>();

function formatterFor(timeZone: string): Intl.DateTimeFormat {
  // Swedish writes dates as ISO 8601 does.
  const formatter =
    formatters.get(timeZone) ??
    new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'short' });
  formatters.set(timeZone, formatter);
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
