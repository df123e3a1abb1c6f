export { type Diagnosis, examine } from './examine.js';
export type { Finding } from './finding.js';
