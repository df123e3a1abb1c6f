export { Writers } from './writers.js';
