import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { type WriterName, writerNameSchema } from '#libs/contracts';
import { RELEASE } from '#libs/release';
import { InputError } from './input-error.js';

export const USAGE = `Usage: npm run eval -- [options]

  --writer NAME     dify or extractive; by default dify if DIFY_API_KEY is set
  --only NAME,...   Grade only these incidents
  --incidents DIR   Read the incidents from this folder instead of apps/eval/incidents
  --out DIR         Save each report there as Markdown

Settings come from the environment and from .env; see docs/evaluation.md.`;

// The build copies no text files, so these are read from the checkout that holds dist/.
const BUNDLED_INCIDENTS = join(RELEASE.folder, 'apps', 'eval', 'incidents');

export interface Arguments {
  writer?: WriterName;
  only: string[];
  incidents: string;
  out?: string;
  help: boolean;
}

export function readArguments(args: string[]): Arguments {
  try {
    const { values } = parseArgs({
      args,
      options: {
        writer: { type: 'string' },
        only: { type: 'string', multiple: true, default: [] },
        incidents: { type: 'string', default: BUNDLED_INCIDENTS },
        out: { type: 'string' },
        help: { type: 'boolean', short: 'h', default: false },
      },
    });
    const writer = writerNameSchema.optional().safeParse(values.writer);
    if (!writer.success) throw new Error(`There is no writer "${values.writer ?? ''}"`);
    const only = values.only.flatMap((names) => names.split(',')).map((name) => name.trim());
    return { ...values, writer: writer.data, only };
  } catch (error) {
    throw new InputError(`${(error as Error).message}\n\n${USAGE}`);
  }
}
