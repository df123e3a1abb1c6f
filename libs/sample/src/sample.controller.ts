import { Controller, Post } from '@nestjs/common';
import { type Actor, AdminOnly, CurrentCaller } from '#libs/access';
import { type Room, roomSchema } from '#libs/contracts';
import { Returns } from '#libs/http';
import { SampleLoader } from './sample-loader.js';

@Controller('api/sample-incident')
export class SampleController {
  constructor(private readonly loader: SampleLoader) {}

  @Post()
  @AdminOnly()
  @Returns(201, 'Load the fictional sample incident, or return it if it is there', roomSchema)
  load(@CurrentCaller() actor: Actor): Promise<Room> {
    return this.loader.load(actor);
  }
}
