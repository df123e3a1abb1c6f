import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { loadEnvironment, readConfig, StartupError } from '#libs/config';
import { Writers } from '#libs/report-work';
import { type Arguments, readArguments, USAGE } from './arguments.js';
import { type Grade, grade } from './grade.js';
import { loadIncidents } from './incident/load-incidents.js';
import { InputError } from './input-error.js';
import { scorecard } from './scorecard.js';

async function evaluate({ writer, only, incidents: folder, out }: Arguments): Promise<void> {
  const writers = new Writers(readConfig(loadEnvironment()));
  const writerName = writer ?? writers.defaultName;
  if (!writers.has(writerName)) throw new InputError('The dify writer needs DIFY_BASE_URL and DIFY_API_KEY');
  const incidents = await loadIncidents(folder, only);
  if (out) await makeFolder(out);

  const grades: Grade[] = [];
  for (const incident of incidents) {
    console.error(`[${grades.length + 1}/${incidents.length}] ${incident.name}`);
    const graded = await grade(incident, writers, writerName);
    if (out) await save(out, graded);
    grades.push(graded);
  }
  console.log(`\nWriter: ${writerName}\n\n${scorecard(grades)}`);
  if (grades.some(({ failure }) => failure !== undefined)) process.exitCode = 1;
}

async function makeFolder(path: string): Promise<void> {
  await mkdir(path, { recursive: true }).catch((cause: unknown) => {
    throw new InputError(`Cannot make the folder ${path}`, { cause });
  });
}

/** An earlier run's report must not pass for that of an incident which failed in this one. */
function save(folder: string, { name, markdown }: Grade): Promise<void> {
  const path = join(folder, `${name}.md`);
  return markdown === undefined ? rm(path, { force: true }) : writeFile(path, markdown);
}

try {
  const args = readArguments(process.argv.slice(2));
  if (args.help) console.log(USAGE);
  else await evaluate(args);
} catch (error) {
  if (!(error instanceof InputError || error instanceof StartupError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
