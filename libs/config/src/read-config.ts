import { resolve } from 'node:path';
import type { z } from 'zod';
import type { Config } from './config.js';
import { EXCLUSIVE, REQUIRED_WITH, settingsSchema } from './settings/all.js';
import { directoryConfig } from './settings/directory.js';
import { difyConfig } from './settings/reports.js';
import { s3Config } from './settings/stores.js';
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
    directory: directoryConfig(settings),
    sessionHours: settings.SESSION_HOURS,
    maxUploadMb: settings.MAX_UPLOAD_MB,
    rateLimitPerMinute: settings.RATE_LIMIT_PER_MINUTE,
    apiKeyRateLimitPerMinute: settings.API_KEY_RATE_LIMIT_PER_MINUTE,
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
    ...EXCLUSIVE.filter((names) => names.every((name) => name in given)).map(
      (names) => `${names.join(' and ')} cannot both be set`,
    ),
  ];
  if (!result.success || faults.length > 0) {
    throw new StartupError(['The settings are wrong:', ...new Set(faults)].join('\n  - '));
  }
  return result.data;
}
