import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Config } from '#libs/config';
import { SampleReport } from '#libs/sample';
import type { Lifetime } from '../lifetime.js';
import { start } from './start.js';

export async function demo(config: Config, lifetime: Lifetime): Promise<void> {
  const app = await start(config, lifetime);
  const path = join(config.dataDir, 'sample-report.docx');
  const docx = await app.get(SampleReport).make();
  await mkdir(config.dataDir, { recursive: true, mode: 0o700 });
  await writeFile(path, docx);
  console.log(`The sample incident is loaded. Its report: ${path}`);
}
