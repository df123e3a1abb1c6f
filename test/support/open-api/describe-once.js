import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { NestFactory } from '@nestjs/core';
import { ApiModule } from '../../../dist/apps/api/src/api.module.js';
import { describeApi } from '../../../dist/apps/api/src/open-api/describe-api.js';
import { readConfig } from '../../../dist/libs/config/src/index.js';

/** Saves the OpenAPI document for every suite. Asking a server for it would disturb tests that freeze one, or count its requests. */
export default async function describeOnce() {
  if (process.env.OPEN_API_FILE) return;
  const app = await NestFactory.create(ApiModule.forRoot(readConfig({}), ''), {
    preview: true,
    logger: false,
  });
  const folder = mkdtempSync(join(tmpdir(), 'open-api-'));
  process.env.OPEN_API_FILE = join(folder, 'openapi.json');
  writeFileSync(process.env.OPEN_API_FILE, JSON.stringify(describeApi(app)));
  process.once('exit', () => rmSync(folder, { recursive: true }));
}
