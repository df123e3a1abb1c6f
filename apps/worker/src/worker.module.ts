import { type DynamicModule, Module } from '@nestjs/common';
import { type Config, ConfigModule } from '#libs/config';
import { DatabaseModule } from '#libs/database';
import { EventsModule } from '#libs/events';
import { HealthModule } from '#libs/operations';
import { ReportRelayModule } from '#libs/realtime';
import { RedisModule } from '#libs/redis';
import { ReportWorkerModule } from '#libs/reports';
import { WebhookWorkerModule } from '#libs/webhooks';

/** The queue's processors, with their health and metrics. */
@Module({
  imports: [
    EventsModule,
    RedisModule,
    ReportWorkerModule,
    WebhookWorkerModule,
    ReportRelayModule,
    HealthModule,
  ],
})
export class WorkerModule {
  static forRoot(config: Config, databaseUrl: string): DynamicModule {
    return {
      module: WorkerModule,
      imports: [ConfigModule.forRoot(config), DatabaseModule.forRoot(databaseUrl)],
    };
  }
}
