import { Module } from '@nestjs/common';
import { AccessModule } from '#libs/access';
import { SearchService } from './finding/search.service.js';
import { Bursts } from './indexing/bursts.js';
import { Indexer } from './indexing/indexer.js';
import { QuestionsService } from './questions/questions.service.js';
import { SearchController } from './search.controller.js';
import { SimilarService } from './similar/similar.service.js';

@Module({
  imports: [AccessModule],
  controllers: [SearchController],
  providers: [Bursts, Indexer, SearchService, SimilarService, QuestionsService],
  exports: [SearchService, SimilarService, QuestionsService],
})
export class SearchModule {}
