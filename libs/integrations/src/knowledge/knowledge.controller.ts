import { Body, Controller, Post, UseFilters } from '@nestjs/common';
import { OpenToReadKeys } from '#libs/access';
import {
  type KnowledgeRecords,
  knowledgeRecordsSchema,
  type Retrieval,
  retrievalSchema,
} from '#libs/contracts';
import { Refuses, Returns } from '#libs/http';
import { type Asker, CurrentAsker } from '../asker.js';
import { DifyRefusals } from './dify-refusals.filter.js';
import { KnowledgeService } from './knowledge.service.js';

@Controller('api/knowledge')
@UseFilters(DifyRefusals)
export class KnowledgeController {
  constructor(private readonly knowledge: KnowledgeService) {}

  @Post('retrieval')
  @Refuses('key_refused', 'knowledge_not_found')
  @OpenToReadKeys()
  @Returns(
    200,
    "Dify's External Knowledge API: past incidents, or one room's conversation",
    knowledgeRecordsSchema,
  )
  async retrieve(
    @CurrentAsker() asker: Asker,
    @Body({ schema: retrievalSchema }) input: Retrieval,
  ): Promise<KnowledgeRecords> {
    return { records: await this.knowledge.retrieve(asker, input) };
  }
}
