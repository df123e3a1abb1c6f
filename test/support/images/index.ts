export { bmp } from './bmp.js';
export { heic } from './heic.js';
export { coloursOf, quadrants, rangeOf, samplesOf, UPRIGHT } from './quadrants.js';
export { rowsOf } from './rows.js';
export { greyTiff, ramp } from './tiff.js';
