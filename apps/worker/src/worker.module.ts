import { type DynamicModule, Module } from '@nestjs/common';
import { type Config, ConfigModule } from '#libs/config';
import { DatabaseModule } from '#libs/database';
import { EventsModule } from '#libs/events';
import { ReportRelayModule } from '#libs/realtime';
import { RedisModule } from '#libs/redis';
import { ReportWorkerModule } from '#libs/reports';

/** The queue's processors alone, with no HTTP. */
@Module({ imports: [EventsModule, RedisModule, ReportWorkerModule, ReportRelayModule] })
export class WorkerModule {
  static forRoot(config: Config, databaseUrl: string): DynamicModule {
    return {
      module: WorkerModule,
      imports: [ConfigModule.forRoot(config), DatabaseModule.forRoot(databaseUrl)],
    };
  }
}
