import { ASSORTED } from './assorted.js';
import { ELECTRONICS } from './electronics.js';
import { MANY_LOTS } from './many-lots.js';
import { PROCESS_PLANTS } from './process-plants.js';
import { TALKATIVE } from './talkative.js';
import { UTILITIES } from './utilities.js';
import { WORKSHOPS } from './workshops.js';

/** The checker was adjusted against these. They guard it; to measure it, write new ones. */
export const SAMPLES = {
  ...ELECTRONICS,
  ...PROCESS_PLANTS,
  ...WORKSHOPS,
  ...UTILITIES,
  ...ASSORTED,
  ...MANY_LOTS,
  ...TALKATIVE,
};
