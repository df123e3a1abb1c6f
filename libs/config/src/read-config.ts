import { resolve } from 'node:path';
import type { z } from 'zod';
import type { Config, DifyConfig, S3Config } from './config.js';
import { REQUIRED_WITH, settingsSchema } from './settings.js';
import { StartupError } from './startup-error.js';

type Settings = z.output<typeof settingsSchema>;

export function readConfig(environment: NodeJS.ProcessEnv): Config {
  const settings = checkSettings(environment);
  return {
    host: settings.HOST,
    port: settings.PORT,
    dataDir: resolve(settings.DATA_DIR),
    timeZone: settings.APP_TIME_ZONE,
    runWorker: settings.RUN_WORKER,
    log: { level: settings.LOG_LEVEL, format: settings.LOG_FORMAT },
    trustedProxies: settings.TRUSTED_PROXIES,
    metricsToken: settings.METRICS_TOKEN,
    workerPort: settings.WORKER_PORT,
    admin: { email: settings.ADMIN_EMAIL, password: settings.ADMIN_PASSWORD },
    sessionHours: settings.SESSION_HOURS,
    maxUploadMb: settings.MAX_UPLOAD_MB,
    rateLimitPerMinute: settings.RATE_LIMIT_PER_MINUTE,
    databaseUrl: settings.DATABASE_URL,
    redisUrl: settings.REDIS_URL,
    s3: s3Config(settings),
    dify: difyConfig(settings),
    reports: {
      maxMessages: settings.REPORT_MAX_MESSAGES,
      maxPromptTokens: settings.REPORT_MAX_PROMPT_TOKENS,
      storagePath: settings.REPORT_STORAGE_PATH,
      font: settings.REPORT_FONT,
      concurrency: settings.REPORT_CONCURRENCY,
    },
  };
}

function checkSettings(environment: NodeJS.ProcessEnv): Settings {
  // `NAME=` in a .env or compose file means "not set".
  const given = Object.fromEntries(
    Object.entries(environment)
      .map(([name, value = '']): [string, string] => [name, value.trim()])
      .filter(([, value]) => value !== ''),
  );
  const result = settingsSchema.safeParse(given);
  const faults = [
    ...(result.error?.issues ?? []).map((issue) => `${issue.path.join('.')} ${issue.message}`),
    ...Object.entries(REQUIRED_WITH)
      .filter(([name]) => name in given)
      .flatMap(([name, needs]) =>
        needs.filter((need) => !(need in given)).map((need) => `${need} must be set when ${name} is`),
      ),
  ];
  if (!result.success || faults.length > 0) {
    throw new StartupError(['The settings are wrong:', ...new Set(faults)].join('\n  - '));
  }
  return result.data;
}

function s3Config(settings: Settings): S3Config | undefined {
  const { S3_ENDPOINT: endpoint, S3_ACCESS_KEY: accessKey, S3_SECRET_KEY: secretKey } = settings;
  if (!endpoint || !accessKey || !secretKey) return undefined;
  return { endpoint, accessKey, secretKey, bucket: settings.S3_BUCKET, region: settings.S3_REGION };
}

function difyConfig(settings: Settings): DifyConfig | undefined {
  if (!settings.DIFY_BASE_URL || !settings.DIFY_API_KEY) return undefined;
  return {
    baseUrl: settings.DIFY_BASE_URL.replace(/\/+$/, ''),
    apiKey: settings.DIFY_API_KEY,
    responseMode: settings.DIFY_RESPONSE_MODE,
    timeoutMs: settings.DIFY_TIMEOUT_SECONDS * 1000,
    retryDelayMs: settings.DIFY_RETRY_DELAY_SECONDS * 1000,
    digestConcurrency: settings.DIFY_DIGEST_CONCURRENCY,
  };
}
