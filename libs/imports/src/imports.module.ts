import { Module } from '@nestjs/common';
import { RoomsModule } from '#libs/rooms';
import { ImportsController } from './imports.controller.js';
import { ImportsService } from './imports.service.js';

@Module({ imports: [RoomsModule], controllers: [ImportsController], providers: [ImportsService] })
export class ImportsModule {}
