import { Module } from '@nestjs/common';
import { RedisClients } from '#libs/redis';
import { UsersModule } from '#libs/users';
import { AuthController } from './auth.controller.js';
import { AuthService } from './auth.service.js';
import { Counters } from './counters.js';
import { Sessions } from './sessions.js';
import { SignInLockout } from './sign-in-lockout.js';
import { WriteLimit } from './write-limit.js';

@Module({
  imports: [UsersModule],
  controllers: [AuthController],
  providers: [
    AuthService,
    Sessions,
    SignInLockout,
    WriteLimit,
    {
      provide: Counters,
      inject: [RedisClients],
      useFactory: async (redis: RedisClients) => new Counters(await redis.connect('limits')),
    },
  ],
  exports: [Sessions, WriteLimit],
})
export class AuthModule {}
