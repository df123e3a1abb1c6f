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
}

export interface ReportConfig {
  maxMessages: number;
  maxPromptTokens: number;
  storagePath: string;
  font: string;
  concurrency: number;
}

/** The checked settings. A class, so that it is its own injection token. */
export class Config {
  declare readonly host: string;
  declare readonly port: number;
  declare readonly dataDir: string;
  declare readonly timeZone: string;
  declare readonly runWorker: boolean;
  declare readonly log: { level: 'error' | 'warn' | 'info' | 'debug'; format: 'json' | 'text' | undefined };
  declare readonly admin: { email: string; password: string | undefined };
  declare readonly sessionHours: number;
  declare readonly maxUploadMb: number;
  declare readonly rateLimitPerMinute: number;
  declare readonly databaseUrl: string | undefined;
  declare readonly redisUrl: string | undefined;
  declare readonly s3: S3Config | undefined;
  declare readonly dify: DifyConfig | undefined;
  declare readonly reports: ReportConfig;

  constructor(values: Readonly<Config>) {
    Object.assign(this, values);
  }
}
