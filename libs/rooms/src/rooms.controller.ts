import { Body, Controller, Delete, Get, Param, Patch, Post, Query, Res } from '@nestjs/common';
import { ApiResponse } from '@nestjs/swagger';
import type { Response } from 'express';
import { type Actor, CurrentCaller, OpenToNonMembers } from '#libs/access';
import {
  type AddLot,
  addLotSchema,
  lotSchema,
  type OpenRoom,
  openRoomSchema,
  type Page,
  pageOf,
  type Room,
  type RoomQuery,
  roomQuerySchema,
  roomSchema,
  type UpdateRoom,
  updateRoomSchema,
} from '#libs/contracts';
import { Refuses, Returns } from '#libs/http';
import { RoomViews } from './room-views.js';
import { RoomsService } from './rooms.service.js';

@Controller('api/rooms')
export class RoomsController {
  constructor(
    private readonly rooms: RoomsService,
    private readonly views: RoomViews,
  ) {}

  @Post()
  @Returns(201, 'Open an incident', roomSchema)
  @ApiResponse({
    status: 200,
    description: 'The active room of this `external_ref`',
    standardSchema: roomSchema,
  })
  async open(
    @CurrentCaller() actor: Actor,
    @Body({ schema: openRoomSchema }) input: OpenRoom,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Room> {
    const { room, isNew } = await this.rooms.open(actor, input);
    if (!isNew) response.status(200);
    return room;
  }

  @Get()
  @Refuses('admin_only')
  @Returns(200, "The caller's rooms and the open ones, latest activity first", pageOf(roomSchema))
  list(
    @CurrentCaller() actor: Actor,
    @Query({ schema: roomQuerySchema }) query: RoomQuery,
  ): Promise<Page<Room>> {
    return this.views.list(actor, query);
  }

  @Get(':room_id')
  @OpenToNonMembers()
  @Returns(200, 'A room', roomSchema)
  get(@CurrentCaller() actor: Actor, @Param('room_id') roomId: string): Promise<Room> {
    return this.views.get(actor, roomId);
  }

  @Patch(':room_id')
  @Refuses('role_forbidden', 'room_archived', 'invalid_transition')
  @Returns(200, 'Change facts, or resolve, archive or reopen (owners)', roomSchema)
  update(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Body({ schema: updateRoomSchema }) input: UpdateRoom,
  ): Promise<Room> {
    return this.rooms.update(actor, roomId, input);
  }

  @Post(':room_id/lots')
  @Refuses('role_forbidden', 'room_archived', 'too_many_lots')
  @Returns(201, 'Add a LOT (editors)', roomSchema)
  addLot(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Body({ schema: addLotSchema }) { lot }: AddLot,
  ): Promise<Room> {
    return this.rooms.addLot(actor, roomId, lot);
  }

  @Delete(':room_id/lots/:lot')
  @Refuses('role_forbidden', 'room_archived', 'lot_not_found', 'validation_failed')
  @Returns(200, 'Remove a LOT (editors)', roomSchema)
  removeLot(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('lot', { schema: lotSchema }) lot: string,
  ): Promise<Room> {
    return this.rooms.removeLot(actor, roomId, lot);
  }
}
