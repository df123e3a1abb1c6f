export { captureTimeOf } from './capture-time.js';
export { type ScaledImage, scaleImage } from './scale-image.js';
