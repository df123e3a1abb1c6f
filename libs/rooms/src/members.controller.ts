import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { type Actor, CurrentCaller, OpenToNonMembers } from '#libs/access';
import {
  type AddMember,
  addMemberSchema,
  type Member,
  memberSchema,
  type Page,
  pageOf,
  type PageQuery,
  pageQuerySchema,
  type Room,
  roomSchema,
  type UpdateMember,
  updateMemberSchema,
  userIdSchema,
} from '#libs/contracts';
import { Refuses, Returns } from '#libs/http';
import { MembersService } from './members.service.js';
import { RoomViews } from './room-views.js';

@Controller('api/rooms/:room_id')
export class MembersController {
  constructor(
    private readonly members: MembersService,
    private readonly views: RoomViews,
  ) {}

  @Get('members')
  @Returns(200, "The room's members", pageOf(memberSchema))
  list(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<Member>> {
    return this.members.list(actor, roomId, query);
  }

  @Post('members')
  @Refuses('role_forbidden', 'room_archived', 'member_exists')
  @Returns(201, 'Add a member, even one who has never signed in (owners)', memberSchema)
  add(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Body({ schema: addMemberSchema }) input: AddMember,
  ): Promise<Member> {
    return this.members.add(actor, roomId, input);
  }

  @Patch('members/:user_id')
  @Refuses('role_forbidden', 'room_archived', 'member_not_found', 'last_owner')
  @Returns(200, "Change a member's role (owners)", memberSchema)
  changeRole(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('user_id', { schema: userIdSchema }) userId: string,
    @Body({ schema: updateMemberSchema }) { role }: UpdateMember,
  ): Promise<Member> {
    return this.members.changeRole(actor, roomId, userId, role);
  }

  @Delete('members/:user_id')
  @Refuses('validation_failed', 'role_forbidden', 'room_archived', 'member_not_found', 'last_owner')
  @Returns(204, 'Remove a member (owners), or leave')
  remove(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('user_id', { schema: userIdSchema }) userId: string,
  ): Promise<void> {
    return this.members.remove(actor, roomId, userId);
  }

  @Post('join')
  @Refuses('room_archived')
  @OpenToNonMembers()
  @Returns(200, 'Join an open room as an editor', roomSchema)
  async join(@CurrentCaller() actor: Actor, @Param('room_id') roomId: string): Promise<Room> {
    await this.members.join(actor, roomId);
    return this.views.get(actor, roomId);
  }
}
