import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { type Actor, CurrentCaller } from '#libs/access';
import {
  type Action,
  actionSchema,
  type CreateAction,
  createActionSchema,
  type MyAction,
  myActionSchema,
  type MyActionsQuery,
  myActionsQuerySchema,
  type Page,
  pageOf,
  type PageQuery,
  pageQuerySchema,
  seqParameter,
  type UpdateAction,
  updateActionSchema,
} from '#libs/contracts';
import { Refuses, Returns } from '#libs/http';
import { ActionLists } from './action-lists.js';
import { ActionsService } from './actions.service.js';

@Controller('api')
export class ActionsController {
  constructor(
    private readonly actions: ActionsService,
    private readonly lists: ActionLists,
  ) {}

  @Get('actions')
  @Returns(200, "The caller's unfinished actions in all their rooms, overdue first", pageOf(myActionSchema))
  mine(
    @CurrentCaller() actor: Actor,
    @Query({ schema: myActionsQuerySchema }) query: MyActionsQuery,
  ): Promise<Page<MyAction>> {
    return this.lists.mine(actor, query);
  }

  @Get('rooms/:room_id/actions')
  @Returns(200, "The room's actions, by number", pageOf(actionSchema))
  list(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<Action>> {
    return this.lists.ofRoom(actor, roomId, query);
  }

  @Post('rooms/:room_id/actions')
  @Refuses('role_forbidden', 'room_archived', 'message_not_found', 'message_has_no_text', 'owner_not_member')
  @Returns(201, 'Add an action, or return the one already made from that message (editors)', actionSchema)
  create(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Body({ schema: createActionSchema }) input: CreateAction,
  ): Promise<Action> {
    return this.actions.create(actor, roomId, input);
  }

  @Patch('rooms/:room_id/actions/:number')
  @Refuses('role_forbidden', 'room_archived', 'action_not_found', 'owner_not_member')
  @Returns(200, 'Change an action (editors); its owner may always set its status', actionSchema)
  update(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('number', { schema: seqParameter }) number: number,
    @Body({ schema: updateActionSchema }) input: UpdateAction,
  ): Promise<Action> {
    return this.actions.update(actor, roomId, number, input);
  }
}
