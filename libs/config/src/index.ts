export {
  Config,
  type DifyConfig,
  type DirectoryConfig,
  type LdapConfig,
  type ReportConfig,
  type S3Config,
} from './config.js';
export { ConfigModule } from './config.module.js';
export { loadEnvironment } from './env-file.js';
export { readConfig } from './read-config.js';
export { StartupError } from './startup-error.js';
