import { Controller, Get, Res } from '@nestjs/common';
import type { Response } from 'express';
import { AdminOnly } from '#libs/access';
import { ReturnsFile } from '#libs/http';
import { Scrapes } from '#libs/metrics';

@Controller('metrics')
@AdminOnly()
export class MetricsController {
  constructor(private readonly scrapes: Scrapes) {}

  @Get()
  @ReturnsFile(
    "This process's metrics, for Prometheus. METRICS_TOKEN also serves as the bearer token",
    'text/plain',
  )
  async get(@Res() response: Response): Promise<void> {
    await this.scrapes.answer(response);
  }
}
