import type { NestExpressApplication } from '@nestjs/platform-express';
import { type RequestHandler, text } from 'express';

/** Dify appends `/retrieval` to the address that it was given, also when that ends in a slash. */
const forgiveDoubleSlash: RequestHandler = (request, _response, next) => {
  request.url = request.url.replace(/^\/api\/knowledge\/+/, '/api/knowledge/');
  next();
};

/** What has to happen before routing. */
export function admitProtocols(app: NestExpressApplication): void {
  app.use(forgiveDoubleSlash);
  // As text, so that bad JSON is refused in JSON-RPC's terms.
  app.use('/a2a', text({ type: () => true, limit: '1mb' }));
}
