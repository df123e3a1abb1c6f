import { ENGLISH_FACILITIES } from './english-facilities.js';
import { ENGLISH_PRODUCTION } from './english-production.js';
import { EQUIPMENT } from './equipment.js';
import { GROUP_CHATS_ENGLISH } from './group-chats-english.js';
import { GROUP_CHATS_QUALITY } from './group-chats-quality.js';
import { GROUP_CHATS_STEAM } from './group-chats-steam.js';
import { LABELLING } from './labelling.js';
import { LONG_CHATS_ASSEMBLY } from './long-chats-assembly.js';
import { LONG_CHATS_ELECTRONICS } from './long-chats-electronics.js';
import { LONG_CHATS_FOOD } from './long-chats-food.js';
import { LONG_CHATS_FRAGMENTS } from './long-chats-fragments.js';
import { LONG_CHATS_MACHINERY } from './long-chats-machinery.js';
import { LONG_CHATS_MATERIALS } from './long-chats-materials.js';
import { LONG_CHATS_METAL } from './long-chats-metal.js';
import { LONG_CHATS_PACKAGING } from './long-chats-packaging.js';
import { LONG_CHATS_PLASTICS } from './long-chats-plastics.js';
import { LONG_CHATS_PROCESS } from './long-chats-process.js';
import { LONG_CHATS_REGULATED } from './long-chats-regulated.js';
import { LONG_CHATS_SERVICES } from './long-chats-services.js';
import { LONG_CHATS_UTILITIES } from './long-chats-utilities.js';
import { MOULDING } from './moulding.js';
import { SIMPLIFIED } from './simplified.js';
import { SUPPLIES } from './supplies.js';
import { WIRE_BONDING } from './wire-bonding.js';

/** The ranking was adjusted and its weights were fitted against these. They guard it; to measure it, write new ones. */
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
  ...LONG_CHATS_ASSEMBLY,
  ...LONG_CHATS_ELECTRONICS,
  ...LONG_CHATS_FOOD,
  ...LONG_CHATS_FRAGMENTS,
  ...LONG_CHATS_MACHINERY,
  ...LONG_CHATS_MATERIALS,
  ...LONG_CHATS_METAL,
  ...LONG_CHATS_PACKAGING,
  ...LONG_CHATS_PLASTICS,
  ...LONG_CHATS_PROCESS,
  ...LONG_CHATS_REGULATED,
  ...LONG_CHATS_SERVICES,
  ...LONG_CHATS_UTILITIES,
};
