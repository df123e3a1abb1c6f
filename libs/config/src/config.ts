export interface S3Config {
  endpoint: string;
  bucket: string;
  region: string;
  accessKey: string;
  secretKey: string;
}

export interface DifyConfig {
  /** Without a trailing slash. */
  baseUrl: string;
  apiKey: string;
  responseMode: 'blocking' | 'streaming';
  timeoutMs: number;
  /** The first wait after a passing fault; later ones double. */
  retryDelayMs: number;
  /** Digests asked for at once, for each report. */
  digestConcurrency: number;
}

export interface ReportConfig {
  maxMessages: number;
  maxPromptTokens: number;
  storagePath: string;
  font: string;
  concurrency: number;
}

export interface AdApiConfig {
  kind: 'ad-api';
  url: string;
}

export interface LdapConfig {
  kind: 'ldap';
  url: string;
  encryption: 'ldaps' | 'starttls' | 'none';
  baseDn: string;
  /** In lower case: what follows the `@` of an account's name. */
  domain: string | undefined;
  serviceAccount: { dn: string; password: string } | undefined;
  /** Holds `{user}`. */
  userDn: string | undefined;
  userFilter: string | undefined;
  adminGroup: string | undefined;
}

export interface DirectoryConfig {
  server: AdApiConfig | LdapConfig;
  caFile: string | undefined;
  timeoutMs: number;
  admins: string[];
}

/** The checked settings. A class, so that it is its own injection token. */
export abstract class Config {
  abstract readonly host: string;
  abstract readonly port: number;
  abstract readonly dataDir: string;
  abstract readonly timeZone: string;
  abstract readonly runWorker: boolean;
  abstract readonly log: { level: 'error' | 'warn' | 'info' | 'debug'; format: 'json' | 'text' | undefined };
  abstract readonly trustedProxies: string[];
  abstract readonly metricsToken: string | undefined;
  abstract readonly workerPort: number | undefined;
  abstract readonly admin: { email: string; password: string | undefined };
  abstract readonly directory: DirectoryConfig | undefined;
  abstract readonly sessionHours: number;
  abstract readonly maxUploadMb: number;
  abstract readonly rateLimitPerMinute: number;
  abstract readonly apiKeyRateLimitPerMinute: number;
  abstract readonly databaseUrl: string | undefined;
  abstract readonly redisUrl: string | undefined;
  abstract readonly s3: S3Config | undefined;
  abstract readonly dify: DifyConfig | undefined;
  abstract readonly reports: ReportConfig;
}
