import { Module } from '@nestjs/common';
import { Config } from '#libs/config';
import { Directory, openDirectory } from '#libs/directory';
import { RedisClients } from '#libs/redis';
import { UsersModule } from '#libs/users';
import { AuthController } from './auth.controller.js';
import { AuthService } from './auth.service.js';
import { Claimants } from './claimants.js';
import { Counters } from './counters.js';
import { Sessions } from './sessions.js';
import { SignInLockout } from './sign-in-lockout.js';
import { WriteLimit } from './write-limit.js';

@Module({
  imports: [UsersModule],
  controllers: [AuthController],
  providers: [
    AuthService,
    Claimants,
    Sessions,
    SignInLockout,
    WriteLimit,
    { provide: Directory, inject: [Config], useFactory: (config: Config) => openDirectory(config.directory) },
    {
      provide: Counters,
      inject: [RedisClients],
      useFactory: async (redis: RedisClients) => new Counters(await redis.connect('limits', 'fail')),
    },
  ],
  exports: [Sessions, WriteLimit],
})
export class AuthModule {}
