import { readFile } from 'node:fs/promises';
import { parentPort, workerData } from 'node:worker_threads';
import type { Assignment } from './decode-in-thread.js';

const assignment = workerData as Assignment;
const file = await readFile(assignment.path);
// Loaded only when needed: libheif takes a tenth of a second to compile.
const pixels =
  assignment.format === 'bmp'
    ? (await import('./bmp.js')).decodeBmp(file)
    : await (await import('./heic.js')).decodeHeic(file, assignment.index);
parentPort?.postMessage(pixels, [pixels.data.buffer as ArrayBuffer]);
