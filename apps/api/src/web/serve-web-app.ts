import { join } from 'node:path';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { NextFunction, Request, Response } from 'express';
import expressStaticGzip from 'express-static-gzip';
import { RELEASE } from '#libs/release';

const WEB_ROOT = join(RELEASE.folder, 'dist', 'web');

/** A missing asset must be a 404: the page in its place would be run as a script. */
const NOT_A_PAGE = /^\/(api|health|metrics|admin|socket\.io|assets|mcp|a2a|\.well-known)(\/|$)/i;

const PAGE_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  // A photo is previewed from memory before it is sent.
  "img-src 'self' blob:",
  "media-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ');

/** Serves the built web app: its hashed assets, and its one page at every path that is not the server's. */
export function serveWebApp(app: NestExpressApplication): void {
  app.use(
    '/assets',
    expressStaticGzip(join(WEB_ROOT, 'assets'), {
      index: false,
      serveStatic: { immutable: true, maxAge: '1y', redirect: false },
    }),
  );
  app.use(servePage);
}

function servePage(request: Request, response: Response, next: NextFunction): void {
  if (!['GET', 'HEAD'].includes(request.method) || NOT_A_PAGE.test(request.path)) {
    next();
    return;
  }
  // With `root`, a dot-folder above the checkout does not make the file count as hidden.
  response.sendFile('index.html', {
    root: WEB_ROOT,
    acceptRanges: false,
    headers: { 'Cache-Control': 'no-store', 'Content-Security-Policy': PAGE_POLICY },
  });
}
