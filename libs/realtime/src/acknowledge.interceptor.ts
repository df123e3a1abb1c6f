import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import { from, lastValueFrom, type Observable } from 'rxjs';
import { Turns } from '#libs/concurrency';
import type { Acknowledgement } from '#libs/contracts';
import { toRefusal } from '#libs/http';
import { Connections } from './connections.js';
import type { ClientSocket } from './sockets.js';

/** Handles a socket's events in the order it sent them, and answers each with its result or its refusal. */
@Injectable()
export class AcknowledgeInterceptor implements NestInterceptor<object | undefined, Acknowledgement> {
  private readonly turns = new Turns();

  constructor(private readonly connections: Connections) {}

  intercept(context: ExecutionContext, next: CallHandler<object | undefined>): Observable<Acknowledgement> {
    const socket = context.switchToWs().getClient<ClientSocket>();
    const answer = async (): Promise<Acknowledgement> => {
      try {
        await this.connections.refresh(socket);
        return { ok: true, ...(await lastValueFrom(next.handle())) };
      } catch (error) {
        const refusal = toRefusal(error, { socket_event: context.switchToWs().getPattern() });
        return { ok: false, ...refusal.toBody(socket.data.language) };
      }
    };
    return from(this.turns.take(socket.id, answer));
  }
}
