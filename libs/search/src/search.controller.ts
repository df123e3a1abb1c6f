import { Controller, Get, Param, Query } from '@nestjs/common';
import { type Actor, CurrentCaller } from '#libs/access';
import {
  type SearchQuery,
  searchQuerySchema,
  type SearchResults,
  searchResultsSchema,
  type SimilarIncidents,
  similarIncidentsSchema,
  type SimilarQuery,
  similarQuerySchema,
} from '#libs/contracts';
import { Refuses, Returns } from '#libs/http';
import { SearchService } from './finding/search.service.js';
import { SimilarService } from './similar/similar.service.js';

@Controller('api')
export class SearchController {
  constructor(
    private readonly searches: SearchService,
    private readonly similar: SimilarService,
  ) {}

  @Get('search')
  @Refuses('admin_only')
  @Returns(200, 'Messages, files, rooms and reports that hold every word, newest first', searchResultsSchema)
  search(
    @CurrentCaller() actor: Actor,
    @Query({ schema: searchQuerySchema }) query: SearchQuery,
  ): Promise<SearchResults> {
    return this.searches.search(actor, query);
  }

  @Get('rooms/:room_id/similar')
  @Refuses('admin_only')
  @Returns(
    200,
    'Earlier incidents like this one and how they were resolved, best first',
    similarIncidentsSchema,
  )
  similarTo(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Query({ schema: similarQuerySchema }) query: SimilarQuery,
  ): Promise<SimilarIncidents> {
    return this.similar.similarTo(actor, roomId, query);
  }
}
