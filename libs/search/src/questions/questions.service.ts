import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { type Actor, type RoomScope, roomScope } from '#libs/access';
import type { SearchHit } from '#libs/contracts';
import { equipmentKey } from '../equipment-key.js';
import { SearchService } from '../finding/search.service.js';
import { Indexer } from '../indexing/indexer.js';
import { select } from '../select.js';
import { gather } from '../similar/gather.js';
import { readQuestion } from './read-question.js';

export interface MatchingRoom {
  room_id: string;
  /** From 0 to 1. */
  score: number;
}

const LOWEST_SCORE = 0.15;
/** What a room scores for holding every code of the question, and nothing else of it. */
const CODE_EVIDENCE = 0.7;
const HITS_PER_CODE = 50;
const NO_ROOM = '00000000-0000-0000-0000-000000000000';

/** Finds rooms for a question in someone's own words, as similar incidents are found for a room. */
@Injectable()
export class QuestionsService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly indexer: Indexer,
    private readonly search: SearchService,
  ) {}

  /** Best first. */
  async roomsAbout(actor: Actor, text: string): Promise<MatchingRoom[]> {
    const { terms, codes } = readQuestion(text);
    const scope = roomScope(actor);
    await this.indexer.catchUp(scope);
    const { scorer, candidates } = await gather(this.dataSource.manager, scope, {
      roomId: NO_ROOM,
      createdAt: new Date(),
      equipmentKey: await this.equipmentNamedIn(text, scope),
      lotKeys: [],
      weights: new Map(terms.map((term) => [term, 1])),
      text,
    });
    const scores = new Map(candidates.map((candidate) => [candidate.room_id, scorer.score(candidate)]));

    // A room's profile keeps only its commonest terms, and a code is often said once.
    const holders = await Promise.all(codes.map((code) => this.roomsHolding(actor, code)));
    for (const roomId of new Set(holders.flat())) {
      const share = holders.filter((rooms) => rooms.includes(roomId)).length / codes.length;
      scores.set(roomId, 1 - (1 - (scores.get(roomId) ?? 0)) * (1 - CODE_EVIDENCE * share));
    }
    return [...scores]
      .map(([room_id, score]) => ({ room_id, score }))
      .filter(({ score }) => score >= LOWEST_SCORE)
      .sort((a, b) => b.score - a.score);
  }

  /** A key holds only letters and digits, so it is safe as a pattern. WB-07 is not named by WB-071. */
  private async equipmentNamedIn(text: string, { listed, parameters }: RoomScope): Promise<string> {
    const [named] = await select<{ key: string }>(
      this.dataSource.manager,
      `SELECT equipment_key AS key FROM search_rooms JOIN rooms room USING (room_id)
       WHERE ${listed} AND length(equipment_key) > 1
         AND CASE WHEN strpos(:question, equipment_key) > 0 THEN :question ~ (equipment_key || '(?![0-9])') END
       ORDER BY length(equipment_key) DESC LIMIT 1`,
      { ...parameters, question: equipmentKey(text) },
    );
    return named?.key ?? '';
  }

  /** Facts are asked for apart, or one talkative room would take every hit. */
  private async roomsHolding(actor: Actor, q: string): Promise<string[]> {
    const pages = await Promise.all(
      (['room', undefined] as const).map((kind) =>
        this.search.search(actor, { q, kind, limit: HITS_PER_CODE }),
      ),
    );
    return pages.flatMap(({ items }) => items.filter(holdsWhole).map(({ room_id }) => room_id));
  }
}

/** E-40 is not E-4021. */
function holdsWhole({ snippet, matches }: SearchHit): boolean {
  const isPartOfCode = (index: number): boolean => /[a-z\d]/i.test(snippet.charAt(index).normalize('NFKC'));
  return matches.some(({ start, end }) => !isPartOfCode(start - 1) && !isPartOfCode(end));
}
