export { localDate, localDateTime, localTime } from './local-time.js';
