import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Config } from '#libs/config';
import { DEFAULT_TEMPLATE } from '#libs/contracts';
import { SampleReport } from '#libs/sample';
import type { Lifetime } from '../lifetime.js';
import { start } from './start.js';

export async function demo(config: Config, lifetime: Lifetime): Promise<void> {
  const app = await start(config, lifetime);
  await mkdir(config.dataDir, { recursive: true, mode: 0o700 });
  const save = async (template: string, filename: string): Promise<string> => {
    const path = join(config.dataDir, filename);
    await writeFile(path, await app.get(SampleReport).make(template));
    return path;
  };
  const standard = await save(DEFAULT_TEMPLATE, 'sample-report.docx');
  const eightD = await save('8d', 'sample-8d.docx');
  console.log(`The sample incident is loaded. Its report: ${standard}\nThe same as an 8D: ${eightD}`);
}
