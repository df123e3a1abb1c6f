import { ELECTRONICS } from './electronics.js';
import { PROCESS_PLANTS } from './process-plants.js';
import { UTILITIES } from './utilities.js';
import { WORKSHOPS } from './workshops.js';

/** The checker was adjusted against these. They guard it; to measure it, write new ones. */
export const SAMPLES = { ...ELECTRONICS, ...PROCESS_PLANTS, ...WORKSHOPS, ...UTILITIES };
