import { readFile } from 'node:fs/promises';
import { parentPort, workerData } from 'node:worker_threads';
import type { Assignment, Results } from './decode-in-thread.js';

/** Each decoder is loaded only when needed: libheif takes a tenth of a second to compile. */
async function carryOut(assignment: Assignment): Promise<Results[keyof Results]> {
  const file = await readFile(assignment.path);
  switch (assignment.format) {
    case 'bmp':
      return (await import('./bmp.js')).decodeBmp(file);
    case 'heic':
      return (await import('./heic.js')).decodeHeic(file, assignment.index);
    case 'packed-tiff':
      return (await import('./packed-tiff.js')).decodePackedTiff(file);
  }
}

const pixels = await carryOut(workerData as Assignment);
parentPort?.postMessage(pixels, [pixels.data.buffer as ArrayBuffer]);
