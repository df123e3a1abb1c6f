import { lotKey } from '#libs/contracts';
import type { RoomEntity } from '#libs/database';
import { equipmentKey } from '../equipment-key.js';
import { linesOf } from '../sources.js';
import { commonestTerms } from '../text/terms.js';

/** The room that others are compared with. */
export interface Subject {
  roomId: string;
  createdAt: Date;
  equipmentKey: string;
  lotKeys: string[];
  /** How much each term says of what this incident is. */
  weights: Map<string, number>;
  /** Where the terms come from, as it was written. */
  text: string;
}

/** What the talk is about later on is the repair, which a room that has just opened cannot share. */
const MESSAGES_COMPARED = 20;

/** A field's terms share its `weight`, unless they are fewer than `full`: two words are no whole description. */
const FIELDS = {
  title: { weight: 3, full: 3, most: 30 },
  description: { weight: 2, full: 10, most: 40 },
  talk: { weight: 2, full: 20, most: 40 },
};

export function subjectOf(room: RoomEntity, opening: string[]): Subject {
  const fields = [
    { ...FIELDS.title, text: room.title },
    { ...FIELDS.description, text: room.description ?? '' },
    { ...FIELDS.talk, text: linesOf(opening.slice(0, MESSAGES_COMPARED)) },
  ];
  const equipment = equipmentKey(room.equipment ?? '');
  const weights = new Map<string, number>();
  for (const { text, weight, full, most } of fields) {
    // The equipment counts by itself, and would make any two faults of one machine read alike.
    const terms = commonestTerms(text, most).filter((term) => term !== equipment);
    const share = weight / Math.max(terms.length, full);
    for (const term of terms) weights.set(term, (weights.get(term) ?? 0) + share);
  }
  return {
    roomId: room.roomId,
    createdAt: room.createdAt,
    equipmentKey: equipment,
    lotKeys: room.lots.map(lotKey),
    weights,
    text: linesOf(fields.map(({ text }) => text)),
  };
}
