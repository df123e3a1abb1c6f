import { Injectable } from '@nestjs/common';
import { DataSource, In } from 'typeorm';
import { type Actor, RoomPolicy, type RoomScope, roomScope } from '#libs/access';
import { lotKey, type SimilarIncident, type SimilarIncidents, type SimilarQuery } from '#libs/contracts';
import { RoomEntity } from '#libs/database';
import { Indexer } from '../indexing/indexer.js';
import { recordVisits } from '../record-visits.js';
import { openingOf } from '../sources.js';
import { type Candidate, olderRooms, RECENT_ROOMS, recentRooms } from './candidates.js';
import { reportedResolutions, resolutionOf } from './resolutions.js';
import { Scorer } from './scorer.js';
import { type Subject, subjectOf } from './subject.js';
import { wordingIn } from './wording.js';

const LOWEST_SCORE = 0.3;

/** Older rooms are sought by this many terms, each held by few of the recent ones. */
const TELLING_TERMS = 12;
const TELLING_IN_AT_MOST = 3;

type Ranked = Candidate & { score: number };

@Injectable()
export class SimilarService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly policy: RoomPolicy,
    private readonly indexer: Indexer,
  ) {}

  async similarTo(actor: Actor, roomId: string, { limit, all }: SimilarQuery): Promise<SimilarIncidents> {
    const { room } = await this.policy.authorize(actor, roomId, 'read');
    const scope = roomScope(actor, { all });
    const indexing = !(await this.indexer.catchUp(scope));

    const subject = subjectOf(room, await openingOf(this.dataSource.manager, room.roomId));
    const { scorer, candidates } = await this.gather(scope, subject);
    const best = candidates
      .map((candidate) => ({ ...candidate, score: scorer.score(candidate) }))
      .filter(({ score }) => score >= LOWEST_SCORE)
      .sort((a, b) => b.score - a.score)
      .slice(0, limit);

    const items = best.length > 0 ? await this.present(best, subject, scorer) : [];
    if (all) await recordVisits(this.policy, actor, items);
    return { items, indexing };
  }

  /** The candidates come newest first, which settles equal scores. */
  private async gather(
    scope: RoomScope,
    subject: Subject,
  ): Promise<{ scorer: Scorer; candidates: Candidate[] }> {
    const { manager } = this.dataSource;
    const recent = await recentRooms(manager, scope, subject);
    const scorer = new Scorer(subject, recent);
    const before = recent[RECENT_ROOMS - 1]?.created_at;
    if (!before) return { scorer, candidates: recent };

    const telling = scorer.tellingTerms(TELLING_TERMS, TELLING_IN_AT_MOST);
    const older = await olderRooms(manager, scope, subject, { before, telling });
    const known = new Set(recent.map(({ room_id }) => room_id));
    return { scorer, candidates: [...recent, ...older.filter(({ room_id }) => !known.has(room_id))] };
  }

  private async present(best: Ranked[], subject: Subject, scorer: Scorer): Promise<SimilarIncident[]> {
    const { manager } = this.dataSource;
    const rooms = await manager.findBy(RoomEntity, { roomId: In(best.map(({ room_id }) => room_id)) });
    const readableIds = best.filter(({ readable }) => readable).map(({ room_id }) => room_id);
    const reported = await reportedResolutions(manager, readableIds);
    const wordsFor = wordingIn(subject.text);

    return best.flatMap((candidate) =>
      rooms
        .filter(({ roomId }) => roomId === candidate.room_id)
        .map((room) => ({
          room_id: room.roomId,
          incident_no: room.incidentNo,
          title: room.title,
          incident_type: room.incidentType,
          severity: room.severity,
          status: room.status,
          created_at: room.createdAt.toISOString(),
          resolved_at: room.resolvedAt?.toISOString() ?? null,
          score: candidate.score,
          reasons: {
            words: wordsFor(scorer.worthOfShared(candidate)),
            equipment: candidate.same_equipment ? room.equipment : null,
            lots: room.lots.filter((lot) => candidate.shared_lots.includes(lotKey(lot))),
          },
          resolution: resolutionOf(
            room,
            reported.find(({ room_id }) => room_id === room.roomId),
          ),
        })),
    );
  }
}
