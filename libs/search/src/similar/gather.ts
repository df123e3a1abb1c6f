import type { EntityManager } from 'typeorm';
import type { RoomScope } from '#libs/access';
import { type Candidate, olderRooms, RECENT_ROOMS, recentRooms } from './candidates.js';
import { Scorer } from './scorer.js';
import type { Subject } from './subject.js';

/** Older rooms are sought by this many terms, each held by few of the recent ones. */
const TELLING_TERMS = 12;
const TELLING_IN_AT_MOST = 3;

/** The candidates come newest first, which settles equal scores. */
export async function gather(
  manager: EntityManager,
  scope: RoomScope,
  subject: Subject,
): Promise<{ scorer: Scorer; candidates: Candidate[] }> {
  const recent = await recentRooms(manager, scope, subject);
  const scorer = new Scorer(subject, recent);
  const before = recent[RECENT_ROOMS - 1]?.created_at;
  if (!before) return { scorer, candidates: recent };

  const telling = scorer.tellingTerms(TELLING_TERMS, TELLING_IN_AT_MOST);
  const older = await olderRooms(manager, scope, subject, { before, telling });
  const known = new Set(recent.map(({ room_id }) => room_id));
  return { scorer, candidates: [...recent, ...older.filter(({ room_id }) => !known.has(room_id))] };
}
