import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { type Actor, CurrentCaller } from '#libs/access';
import {
  type DecideLots,
  decideLotsSchema,
  type Disposition,
  dispositionQuerySchema,
  dispositionSchema,
  type Page,
  pageOf,
  type PageQuery,
  type UpdateDisposition,
  updateDispositionSchema,
} from '#libs/contracts';
import { Refuses, Returns } from '#libs/http';
import { DispositionsService } from './dispositions.service.js';

const REFUSALS = [
  'role_forbidden',
  'room_archived',
  'lot_not_found',
  'lot_is_split',
  'disposition_conflict',
  'decider_not_member',
] as const;

/** A LOT travels in the body: it may hold a slash, which proxies rewrite in a path. */
@Controller('api/rooms/:room_id/dispositions')
export class DispositionsController {
  constructor(private readonly dispositions: DispositionsService) {}

  @Get()
  @Returns(200, "Each of the room's LOTs with its disposition", pageOf(dispositionSchema))
  list(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Query({ schema: dispositionQuerySchema }) query: PageQuery,
  ): Promise<Page<Disposition>> {
    return this.dispositions.list(actor, roomId, query);
  }

  @Patch()
  @Refuses(...REFUSALS)
  @Returns(200, "Record, change or split one LOT's disposition (editors)", dispositionSchema)
  update(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Body({ schema: updateDispositionSchema }) input: UpdateDisposition,
  ): Promise<Disposition> {
    return this.dispositions.update(actor, roomId, input);
  }

  @Post('decide')
  @Refuses(...REFUSALS)
  @Returns(200, 'Give many LOTs one decision: all of them or none (editors)', pageOf(dispositionSchema))
  decide(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Body({ schema: decideLotsSchema }) input: DecideLots,
  ): Promise<Page<Disposition>> {
    return this.dispositions.decide(actor, roomId, input);
  }
}
