import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { Config } from '#libs/config';
import { jsonBodies } from '#libs/http';
import { admitProtocols } from '#libs/integrations';
import { Closing, serveOperations } from '#libs/operations';
import { SocketAdapter } from '#libs/realtime';
import { ApiModule } from './api.module.js';
import { serveOpenApi } from './open-api/serve-open-api.js';
import { securityHeaders } from './security-headers.js';
import { serveWebApp } from './web/serve-web-app.js';

/** Connected, migrated and wired, but not yet listening. */
export async function createApi(config: Config, databaseUrl: string): Promise<NestExpressApplication> {
  const app = await NestFactory.create<NestExpressApplication>(ApiModule.forRoot(config, databaseUrl), {
    abortOnError: false,
    bodyParser: false,
  });
  app.useWebSocketAdapter(new SocketAdapter(app));
  app.use(securityHeaders);
  serveOperations(app);
  app.use(app.get(Closing).refuseRequests);
  serveWebApp(app);
  serveOpenApi(app);
  admitProtocols(app);
  // Not for Bull Board, which reads its own bodies.
  app.use('/api', jsonBodies);
  return app.init();
}
