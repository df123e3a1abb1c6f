export { startActiveDirectory } from './active-directory.js';
export { type AdApiStandIn, startAdApi } from './ad-api.js';
export { type Certificates, makeCertificates } from './certificates.js';
export { directoryOf, outcomeOf } from './outcome.js';
export { Slapd, slapdPrograms } from './slapd.js';
