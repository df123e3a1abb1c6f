import { type DynamicModule, Module, type OnApplicationShutdown } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { connectAndMigrate } from './connect.js';

/** The injection token of the URL in use: the setting, or the embedded server's. */
export const DATABASE_URL = Symbol('DATABASE_URL');

@Module({})
export class DatabaseModule implements OnApplicationShutdown {
  constructor(private readonly dataSource: DataSource) {}

  static forRoot(url: string): DynamicModule {
    return {
      module: DatabaseModule,
      global: true,
      providers: [
        { provide: DATABASE_URL, useValue: url },
        { provide: DataSource, inject: [DATABASE_URL], useFactory: connectAndMigrate },
      ],
      exports: [DATABASE_URL, DataSource],
    };
  }

  async onApplicationShutdown(): Promise<void> {
    await this.dataSource.destroy();
  }
}
