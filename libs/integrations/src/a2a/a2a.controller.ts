import { formatSSEEvent, SSE_HEADERS } from '@a2a-js/sdk';
import { LegacyJsonRpcTransportHandler } from '@a2a-js/sdk/compat/v0_3/server';
import { JsonRpcTransportHandler, ServerCallContext } from '@a2a-js/sdk/server';
import { agentCardHandler } from '@a2a-js/sdk/server/express';
import { Controller, Get, Next, Post, Req, Res } from '@nestjs/common';
import type { NextFunction, Request, Response } from 'express';
import { z } from 'zod';
import { OpenToReadKeys, Public } from '#libs/access';
import { Callers } from '#libs/auth';
import { ApiError } from '#libs/contracts';
import { Returns } from '#libs/http';
import { type Asker, CurrentAsker, originOf } from '../asker.js';
import { SpeaksJsonRpc } from '../json-rpc.decorator.js';
import { agentCard } from './agent-card.js';
import { Agent } from './agent.js';
import { ReportTasks } from './report-tasks.js';
import { Skills } from './skills.js';

/** A model may be silent for minutes, and a proxy drops a stream that is. */
const KEEP_ALIVE_MS = 15_000;

const NOT_JSON = { code: -32700, message: 'The body is not JSON' };

@Controller()
export class A2aController {
  constructor(
    private readonly skills: Skills,
    private readonly tasks: ReportTasks,
    private readonly callers: Callers,
  ) {}

  @Get('.well-known/agent-card.json')
  @Public()
  @Returns(
    200,
    'The A2A agent card, in the form of 0.3 unless `A2A-Version` names 1.0',
    z.looseObject({ name: z.literal('Task Reporter') }),
  )
  card(@Req() request: Request, @Res() response: Response, @Next() next: NextFunction): void {
    const serve = agentCardHandler({
      agentCardProvider: () => Promise.resolve(agentCard(originOf(request))),
      legacyCompat: { enabled: true },
      // It names the host that was asked for, which no shared cache may keep.
      cache: { maxAge: 0 },
    });
    // The SDK's router expects to be mounted at the card's path.
    void serve(Object.assign(request, { url: '/' }), response, next);
  }

  /** Not through the SDK's router, which would keep polling for a caller who has hung up. */
  @Post('a2a')
  @OpenToReadKeys()
  @SpeaksJsonRpc('The A2A protocol, 0.3 and 1.0, over JSON-RPC', {
    method: 'tasks/get',
    params: { id: '3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f03' },
    result: { kind: 'task', id: '3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f03', status: { state: 'working' } },
  })
  async serve(
    @CurrentAsker() asker: Asker,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    const body = parsed(request.body);
    if (body === undefined) {
      response.json({ jsonrpc: '2.0', id: null, error: NOT_JSON });
      return;
    }
    const hungUp = new AbortController();
    response.once('close', () => hungUp.abort());
    const confirmKey = async (): Promise<void> => {
      if (!(await this.callers.identify(request.headers))) throw new ApiError('key_refused');
    };
    const agent = new Agent(this.skills, this.tasks, { asker, confirmKey, signal: hungUp.signal });

    const isLegacy = (request.get('A2A-Version') ?? '0.3').startsWith('0.');
    const transport = isLegacy
      ? new LegacyJsonRpcTransportHandler(agent)
      : new JsonRpcTransportHandler(agent);
    const answer = await transport.handle(body, new ServerCallContext());
    if (!(Symbol.asyncIterator in answer)) {
      response.json(answer);
      return;
    }

    response.set(SSE_HEADERS).flushHeaders();
    const keepAlive = setInterval(() => response.write(':\n\n'), KEEP_ALIVE_MS);
    try {
      for await (const event of answer) response.write(formatSSEEvent(event));
    } catch (thrown) {
      const error = isLegacy
        ? LegacyJsonRpcTransportHandler.mapToLegacyJSONRPCError(thrown)
        : JsonRpcTransportHandler.mapToJSONRPCError(thrown);
      response.write(formatSSEEvent({ jsonrpc: '2.0', id: body.id ?? null, error }));
    } finally {
      clearInterval(keepAlive);
      response.end();
    }
  }
}

/** The SDK refuses JSON of any other shape. */
function parsed(text: unknown): Record<string, unknown> | undefined {
  try {
    return JSON.parse(String(text)) as Record<string, unknown>;
  } catch {
    return undefined;
  }
}
