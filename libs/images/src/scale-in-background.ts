import { BackgroundPool } from '#libs/background';
import type { ImageTasks } from './image-process.js';
import type { ScaledImage } from './scale-image.js';

/** Each holds a whole decoded image in memory. */
export const IMAGES_AT_ONCE = 2;

const pool = new BackgroundPool<ImageTasks>(new URL('image-process.js', import.meta.url), {
  size: IMAGES_AT_ONCE,
  limitMs: 120_000,
});

/** `scaleImage`, where neither its seconds of work nor a decoder that crashes can harm this process. */
export function scaleInBackground(path: string, signal?: AbortSignal): Promise<ScaledImage> {
  return pool.run('scaleImage', path, { signal });
}
