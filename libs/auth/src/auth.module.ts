import { Module } from '@nestjs/common';
import { Config } from '#libs/config';
import { Directory, openDirectory } from '#libs/directory';
import { RedisClients } from '#libs/redis';
import { UsersModule } from '#libs/users';
import { AuthController } from './auth.controller.js';
import { AuthService } from './auth.service.js';
import { Callers } from './callers.js';
import { Claimants } from './claimants.js';
import { Counters } from './counters.js';
import { ApiKeysController } from './keys/api-keys.controller.js';
import { ApiKeys } from './keys/api-keys.js';
import { RateLimits } from './rate-limits.js';
import { Sessions } from './sessions.js';
import { SignInLockout } from './sign-in-lockout.js';

@Module({
  imports: [UsersModule],
  controllers: [AuthController, ApiKeysController],
  providers: [
    ApiKeys,
    AuthService,
    Callers,
    Claimants,
    Sessions,
    SignInLockout,
    RateLimits,
    { provide: Directory, inject: [Config], useFactory: (config: Config) => openDirectory(config.directory) },
    {
      provide: Counters,
      inject: [RedisClients],
      useFactory: async (redis: RedisClients) => new Counters(await redis.connect('limits', 'fail')),
    },
  ],
  exports: [Callers, Sessions, RateLimits],
})
export class AuthModule {}
