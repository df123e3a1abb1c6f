import { Controller, Get, Res } from '@nestjs/common';
import { ApiResponse } from '@nestjs/swagger';
import type { Response } from 'express';
import { z } from 'zod';
import { Public } from '#libs/access';
import {
  errorBodySchema,
  type Liveness,
  livenessSchema,
  type Readiness,
  readinessSchema,
} from '#libs/contracts';
import { Returns } from '#libs/http';
import { ReadinessProbe } from './readiness-probe.js';

@Controller('health')
@Public()
export class HealthController {
  constructor(private readonly probe: ReadinessProbe) {}

  @Get('live')
  @Returns(200, 'The process answers', livenessSchema)
  live(): Liveness {
    return { status: 'ok' };
  }

  @Get('ready')
  @Returns(200, 'The database, the queue and the store answer; 503 when one does not', readinessSchema)
  @ApiResponse({
    status: 503,
    description: 'A part is away, or the process is stopping',
    standardSchema: z.union([readinessSchema, errorBodySchema]),
  })
  async ready(@Res({ passthrough: true }) response: Response): Promise<Readiness> {
    const readiness = await this.probe.run();
    if (readiness.status === 'error') response.status(503);
    return readiness;
  }
}
