import { ENGLISH_FACILITIES } from './english-facilities.js';
import { ENGLISH_PRODUCTION } from './english-production.js';
import { EQUIPMENT } from './equipment.js';
import { GROUP_CHATS_ENGLISH } from './group-chats-english.js';
import { GROUP_CHATS_QUALITY } from './group-chats-quality.js';
import { GROUP_CHATS_STEAM } from './group-chats-steam.js';
import { LABELLING } from './labelling.js';
import { MOULDING } from './moulding.js';
import { SIMPLIFIED } from './simplified.js';
import { SUPPLIES } from './supplies.js';
import { WIRE_BONDING } from './wire-bonding.js';

/** The ranking was adjusted against these. They guard it; to measure it, write new ones. */
export const INCIDENTS = {
  ...EQUIPMENT,
  ...LABELLING,
  ...SUPPLIES,
  ...SIMPLIFIED,
  ...ENGLISH_PRODUCTION,
  ...ENGLISH_FACILITIES,
  ...GROUP_CHATS_STEAM,
  ...GROUP_CHATS_QUALITY,
  ...GROUP_CHATS_ENGLISH,
  ...WIRE_BONDING,
  ...MOULDING,
};
