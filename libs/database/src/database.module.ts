import { type DynamicModule, Module, type OnApplicationShutdown } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { connectAndMigrate, connectWatched } from './connect.js';
import { DatabaseWatch } from './database-watch.js';

/** The injection token of the URL in use: the setting, or the embedded server's. */
export const DATABASE_URL = Symbol('DATABASE_URL');

@Module({})
export class DatabaseModule implements OnApplicationShutdown {
  constructor(
    private readonly dataSource: DataSource,
    private readonly watch: DatabaseWatch,
  ) {}

  static forRoot(url: string): DynamicModule {
    return {
      module: DatabaseModule,
      global: true,
      providers: [
        { provide: DATABASE_URL, useValue: url },
        { provide: DatabaseWatch, inject: [DATABASE_URL], useFactory: migrateThenWatch },
        { provide: DataSource, inject: [DATABASE_URL, DatabaseWatch], useFactory: connectWatched },
      ],
      exports: [DATABASE_URL, DatabaseWatch, DataSource],
    };
  }

  async onApplicationShutdown(): Promise<void> {
    await this.dataSource.destroy().finally(() => this.watch.stop());
  }
}

/** Migrations have connections of their own, which nothing cuts. */
async function migrateThenWatch(url: string): Promise<DatabaseWatch> {
  await (await connectAndMigrate(url)).destroy();
  return DatabaseWatch.start(url);
}
