import { Module } from '@nestjs/common';
import { AccessModule } from '#libs/access';
import { MessagesModule } from '#libs/messages';
import { MembersController } from './members.controller.js';
import { MembersService } from './members.service.js';
import { RoomViews } from './room-views.js';
import { RoomsController } from './rooms.controller.js';
import { RoomsService } from './rooms.service.js';

@Module({
  imports: [AccessModule, MessagesModule],
  controllers: [RoomsController, MembersController],
  providers: [RoomsService, RoomViews, MembersService],
  exports: [RoomsService, RoomViews],
})
export class RoomsModule {}
