import { Module } from '@nestjs/common';
import { RoomPolicy } from './room-policy.js';
import { RoomTransactions } from './room-transactions.js';

@Module({ providers: [RoomPolicy, RoomTransactions], exports: [RoomPolicy, RoomTransactions] })
export class AccessModule {}
