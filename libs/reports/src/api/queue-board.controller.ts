import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { createBullBoard } from '@bull-board/api';
import { BullMQAdapter } from '@bull-board/api/bullMQAdapter';
import { ExpressAdapter } from '@bull-board/express';
import { All, Controller, Next, type OnModuleInit, Req, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Queue } from 'bullmq';
import { type Express, type NextFunction, type Request, type Response, Router } from 'express';
import { AdminOnly } from '#libs/access';
import { ReportQueue } from '../queue/report-queue.js';

const PATH = '/admin/queues';

/** Bull Board behind a controller, so that the guards cover it as they do any route. */
@Controller(PATH)
@AdminOnly()
@ApiExcludeController()
export class QueueBoardController implements OnModuleInit {
  private readonly router = Router();

  constructor(private readonly queue: ReportQueue) {}

  onModuleInit(): void {
    const serverAdapter = new ExpressAdapter().setBasePath(PATH);
    createBullBoard({
      // The adapter's types know only the Redis backend; it works on both.
      queues: [new BullMQAdapter(this.queue.jobs as Queue)],
      serverAdapter,
      options: { uiBasePath: pagesFolder(), uiConfig: { boardTitle: 'Task Reporter' } },
    });
    this.router.use(PATH, withoutWebFont(serverAdapter.getRouter() as Express));
  }

  @All(['', '*path'])
  serve(@Req() request: Request, @Res() response: Response, @Next() next: NextFunction): void {
    this.router(request, response, next);
  }
}

/** Once bundled, Bull Board cannot find its own pages. */
function pagesFolder(): string {
  const api = createRequire(import.meta.url).resolve('@bull-board/api');
  return dirname(createRequire(api).resolve('@bull-board/ui/package.json'));
}

type Rendered = (error: Error, html: string) => void;

/** The page links a font from the internet, which a plant may neither reach nor want asked. */
function withoutWebFont(board: Express): Express {
  const render = board.render.bind(board);
  return Object.assign(board, {
    render(view: string, options: object, done: Rendered): void {
      render(view, options, (error, html = '') => done(error, html.replace(/<link href="https:[^>]*>/g, '')));
    },
  });
}
