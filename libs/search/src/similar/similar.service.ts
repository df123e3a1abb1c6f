import { Injectable } from '@nestjs/common';
import { DataSource, In } from 'typeorm';
import { type Actor, RoomPolicy, roomScope } from '#libs/access';
import { lotKey, type SimilarIncident, type SimilarIncidents, type SimilarQuery } from '#libs/contracts';
import { RoomEntity } from '#libs/database';
import { Indexer } from '../indexing/indexer.js';
import { recordVisits } from '../record-visits.js';
import { openingOf } from '../sources.js';
import type { Candidate } from './candidates.js';
import { gather } from './gather.js';
import { reportedResolutions, resolutionOf } from './resolutions.js';
import type { Scorer } from './scorer.js';
import { type Subject, subjectOf } from './subject.js';
import { wordingIn } from './wording.js';

const LOWEST_SCORE = 0.3;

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

    const { manager } = this.dataSource;
    const subject = subjectOf(room, await openingOf(manager, room.roomId));
    const { scorer, candidates } = await gather(manager, scope, subject);
    const best = candidates
      .map((candidate) => ({ ...candidate, score: scorer.score(candidate) }))
      .filter(({ score }) => score >= LOWEST_SCORE)
      .sort((a, b) => b.score - a.score)
      .slice(0, limit);

    const items = best.length > 0 ? await this.present(best, subject, scorer) : [];
    if (all) await recordVisits(manager, actor, items);
    return { items, indexing };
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
