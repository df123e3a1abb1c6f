import type { INestApplication } from '@nestjs/common';
import { createApi } from '#apps/api';
import type { Config } from '#libs/config';
import { EmbeddedPostgres } from '#libs/database';
import { listen, stopServing } from '#libs/http';
import { FirstAdministrator } from '#libs/users';
import type { Lifetime } from '../lifetime.js';

export async function start(config: Config, lifetime: Lifetime): Promise<INestApplication> {
  const app = await createApi(config, config.databaseUrl ?? (await startEmbeddedPostgres(config, lifetime)));
  lifetime.onStop(() => stopServing(app));

  // Before listening, which can fail: a random password is never shown again.
  const created = await app.get(FirstAdministrator).createIfMissing();
  if (created) {
    const password = config.admin.password
      ? 'as set in ADMIN_PASSWORD'
      : `${created.password} (shown only this once)`;
    console.log(`Administrator: ${created.userId}\nPassword: ${password}`);
  }
  console.log(`Task Reporter is ready at ${await listen(app, config)}`);
  return app;
}

async function startEmbeddedPostgres({ dataDir }: Config, lifetime: Lifetime): Promise<string> {
  const postgres = await EmbeddedPostgres.start(dataDir);
  lifetime.onStop(() => postgres.stop());
  // If it cannot be, better to end with the reason than to refuse every request for ever.
  postgres.keepRunning().catch((error: unknown) => lifetime.abort(error));
  return postgres.url;
}
