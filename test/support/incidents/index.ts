import { ENGLISH_FACILITIES } from './english-facilities.js';
import { ENGLISH_PRODUCTION } from './english-production.js';
import { EQUIPMENT } from './equipment.js';
import { LABELLING } from './labelling.js';
import { SIMPLIFIED } from './simplified.js';
import { SUPPLIES } from './supplies.js';

/** The ranking was adjusted against these. They guard it; to measure it, write new ones. */
export const INCIDENTS = {
  ...EQUIPMENT,
  ...LABELLING,
  ...SUPPLIES,
  ...SIMPLIFIED,
  ...ENGLISH_PRODUCTION,
  ...ENGLISH_FACILITIES,
};
