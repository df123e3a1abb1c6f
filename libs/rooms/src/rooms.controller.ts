import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { type Actor, CurrentCaller, OpenToNonMembers } from '#libs/access';
import {
  type AddLot,
  addLotSchema,
  type CreateRoom,
  createRoomSchema,
  lotSchema,
  type Page,
  pageOf,
  type Room,
  type RoomQuery,
  roomQuerySchema,
  roomSchema,
  type UpdateRoom,
  updateRoomSchema,
} from '#libs/contracts';
import { Returns } from '#libs/http';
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
  open(@CurrentCaller() actor: Actor, @Body({ schema: createRoomSchema }) input: CreateRoom): Promise<Room> {
    return this.rooms.open(actor, input);
  }

  @Get()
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
  @Returns(200, 'Change facts, or resolve, archive or reopen (owners)', roomSchema)
  update(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Body({ schema: updateRoomSchema }) input: UpdateRoom,
  ): Promise<Room> {
    return this.rooms.update(actor, roomId, input);
  }

  @Post(':room_id/lots')
  @Returns(201, 'Add a LOT (editors)', roomSchema)
  addLot(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Body({ schema: addLotSchema }) { lot }: AddLot,
  ): Promise<Room> {
    return this.rooms.addLot(actor, roomId, lot);
  }

  @Delete(':room_id/lots/:lot')
  @Returns(200, 'Remove a LOT (editors)', roomSchema)
  removeLot(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('lot', { schema: lotSchema }) lot: string,
  ): Promise<Room> {
    return this.rooms.removeLot(actor, roomId, lot);
  }
}
