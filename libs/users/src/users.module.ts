import { Module } from '@nestjs/common';
import { FirstAdministrator } from './first-administrator.js';
import { UsersController } from './users.controller.js';
import { UsersService } from './users.service.js';

@Module({
  controllers: [UsersController],
  providers: [UsersService, FirstAdministrator],
  exports: [UsersService],
})
export class UsersModule {}
