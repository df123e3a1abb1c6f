import { type DynamicModule, Module, type OnApplicationShutdown } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { StartupError } from '#libs/config';
import { ADVISORY_LOCKS } from './advisory-locks.js';
import { createDataSource } from './data-source.js';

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

async function connectAndMigrate(url: string): Promise<DataSource> {
  const dataSource = await createDataSource(url)
    .initialize()
    .catch((error: unknown) => {
      // A host with several addresses fails once for each, under an error with no message.
      const reason: unknown = error instanceof AggregateError ? error.errors[0] : error;
      throw new StartupError(`Cannot connect to PostgreSQL; check DATABASE_URL. ${String(reason)}`);
    });
  // Processes that start together migrate one after another.
  await dataSource.transaction(async (lockHolder) => {
    await lockHolder.query('SELECT pg_advisory_xact_lock($1)', [ADVISORY_LOCKS.migrations]);
    await dataSource.runMigrations();
  });
  return dataSource;
}
