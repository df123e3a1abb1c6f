import { type DynamicModule, Module } from '@nestjs/common';
import { APP_FILTER, APP_GUARD, APP_PIPE } from '@nestjs/core';
import { AccessModule, RoomGuard } from '#libs/access';
import { ActionsModule } from '#libs/actions';
import { AuditSearchModule } from '#libs/audit-search';
import { AuthGuard, AuthModule } from '#libs/auth';
import { type Config, ConfigModule } from '#libs/config';
import { DatabaseModule } from '#libs/database';
import { DispositionsModule } from '#libs/dispositions';
import { EventsModule } from '#libs/events';
import { FilesModule } from '#libs/files';
import { ApiExceptionFilter, validationPipe } from '#libs/http';
import { ImportsModule } from '#libs/imports';
import { IntegrationsModule } from '#libs/integrations';
import { MessagesModule } from '#libs/messages';
import { OperationsModule } from '#libs/operations';
import { OverviewModule } from '#libs/overview';
import { RealtimeModule } from '#libs/realtime';
import { RedisModule } from '#libs/redis';
import { ReportsModule, ReportWorkerModule } from '#libs/reports';
import { RoomsModule } from '#libs/rooms';
import { SampleModule } from '#libs/sample';
import { SearchModule } from '#libs/search';
import { UsersModule } from '#libs/users';
import { WebhooksModule, WebhookWorkerModule } from '#libs/webhooks';

@Module({
  imports: [
    EventsModule,
    RedisModule,
    AccessModule,
    AuthModule,
    UsersModule,
    AuditSearchModule,
    RoomsModule,
    MessagesModule,
    FilesModule,
    ReportsModule,
    ActionsModule,
    ImportsModule,
    OverviewModule,
    SearchModule,
    DispositionsModule,
    IntegrationsModule,
    RealtimeModule,
    OperationsModule,
    SampleModule,
    WebhooksModule,
  ],
  providers: [
    // In this order: who is calling, then whether the room is theirs.
    { provide: APP_GUARD, useClass: AuthGuard },
    { provide: APP_GUARD, useClass: RoomGuard },
    { provide: APP_PIPE, useValue: validationPipe },
    { provide: APP_FILTER, useClass: ApiExceptionFilter },
  ],
})
export class ApiModule {
  static forRoot(config: Config, databaseUrl: string): DynamicModule {
    return {
      module: ApiModule,
      imports: [
        ConfigModule.forRoot(config),
        DatabaseModule.forRoot(databaseUrl),
        ...(config.runWorker ? [ReportWorkerModule, WebhookWorkerModule] : []),
      ],
    };
  }
}
