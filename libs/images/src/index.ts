export { captureTimeOf } from './capture-time.js';
export { IMAGES_AT_ONCE, scaleInBackground } from './scale-in-background.js';
export type { ScaledImage } from './scale-image.js';
