import { Module } from '@nestjs/common';
import { AccessModule } from '#libs/access';
import { ActionLists } from './action-lists.js';
import { ActionsController } from './actions.controller.js';
import { ActionsService } from './actions.service.js';

@Module({
  imports: [AccessModule],
  controllers: [ActionsController],
  providers: [ActionsService, ActionLists],
  exports: [ActionsService],
})
export class ActionsModule {}
