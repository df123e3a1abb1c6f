import { createHash, timingSafeEqual } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Request, RequestHandler, Response } from 'express';
import { Registry } from 'prom-client';
import { Config } from '#libs/config';
import { bearerToken } from '#libs/http';

@Injectable()
export class Scrapes {
  constructor(
    private readonly registry: Registry,
    private readonly config: Config,
  ) {}

  /** Ahead of the guards, which need the database: metrics matter most when that is down. */
  readonly forTokenHolders: RequestHandler = async (request, response, next) => {
    if (this.hasToken(request)) await this.answer(response);
    else next();
  };

  async answer(response: Response): Promise<void> {
    const text = await this.registry.metrics();
    response.set({ 'Content-Type': this.registry.contentType, 'Cache-Control': 'no-store' }).end(text);
  }

  private hasToken({ headers }: Request): boolean {
    const given = bearerToken(headers);
    const { metricsToken } = this.config;
    return !!given && !!metricsToken && timingSafeEqual(digestOf(given), digestOf(metricsToken));
  }
}

/** Of one length, whatever was sent. */
function digestOf(token: string): Buffer {
  return createHash('sha256').update(token).digest();
}
