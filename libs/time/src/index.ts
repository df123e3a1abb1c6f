export { localDate, localDateTime, localTime } from './local-time.js';
export { isTimeZone } from './time-zone.js';
export { DAY_MS, dayIn, WallClock } from './wall-clock.js';
