import { randomUUID } from 'node:crypto';
import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  Logger,
  type NestInterceptor,
} from '@nestjs/common';
import { from, lastValueFrom, type Observable } from 'rxjs';
import { Turns } from '#libs/concurrency';
import type { Acknowledgement } from '#libs/contracts';
import { bodyOf, toRefusal } from '#libs/http';
import { withContext } from '#libs/logging';
import { Connections } from './connections.js';
import { MissedEvents } from './reconcile/missed-events.js';
import { SocketMetrics } from './socket-metrics.js';
import type { ClientSocket } from './sockets.js';

/** Handles a socket's events in the order it sent them, and answers each with its result or its refusal. */
@Injectable()
export class AcknowledgeInterceptor implements NestInterceptor<object | undefined, Acknowledgement> {
  private readonly logger = new Logger('Socket');
  private readonly turns = new Turns();

  constructor(
    private readonly connections: Connections,
    private readonly missed: MissedEvents,
    private readonly metrics: SocketMetrics,
  ) {}

  intercept(context: ExecutionContext, next: CallHandler<object | undefined>): Observable<Acknowledgement> {
    const socket = context.switchToWs().getClient<ClientSocket>();
    const event = context.switchToWs().getPattern();
    const fields = { request_id: randomUUID(), address: socket.data.address, socket_event: event };
    const handle = async (): Promise<Acknowledgement> => {
      const answer = await this.turns.take(socket.id, () => this.answer(socket, next));
      this.metrics.events.inc({ event, result: answer.ok ? 'ok' : answer.code });
      return answer;
    };
    return from(withContext(fields, handle));
  }

  private async answer(
    socket: ClientSocket,
    next: CallHandler<object | undefined>,
  ): Promise<Acknowledgement> {
    try {
      await this.connections.refresh(socket);
      return { ok: true, ...(await lastValueFrom(next.handle())) };
    } catch (error) {
      const refusal = toRefusal(error);
      // Its `join_room` may be what failed, and it should be told when to try again.
      if (refusal.code === 'service_unavailable') this.missed.suspect(socket);
      this.logger.log('An event was refused', { code: refusal.code, user_id: socket.data.caller.userId });
      return { ok: false, ...bodyOf(refusal, socket.data.language) };
    }
  }
}
