import type { NestExpressApplication } from '@nestjs/platform-express';
import { type RequestHandler, Router } from 'express';
import { Config } from '#libs/config';
import { traceRequests, TrustedProxies } from '#libs/http';
import { RequestMetrics, Scrapes } from '#libs/metrics';

/** To look a caller up would make the answer depend on the database. */
const forgetCaller: RequestHandler = ({ headers }, _response, next) => {
  delete headers.authorization;
  delete headers.cookie;
  next();
};

/** What must come before all else: ids, the log and metrics of requests, and what works without the database. */
export function serveOperations(app: NestExpressApplication): void {
  app.use(traceRequests(new TrustedProxies(app.get(Config).trustedProxies)), app.get(RequestMetrics).measure);
  app.use(Router().use('/health', forgetCaller).get('/metrics', app.get(Scrapes).forTokenHolders));
}
