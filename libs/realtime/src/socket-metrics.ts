import { Injectable } from '@nestjs/common';
import { Counter, Gauge, Registry } from 'prom-client';
import { Sockets } from './sockets.js';

@Injectable()
export class SocketMetrics {
  readonly events: Counter<'event' | 'result'>;

  constructor(registry: Registry, sockets: Sockets) {
    this.events = new Counter({
      name: 'task_reporter_socket_events_total',
      help: 'Events from clients, by their result: ok, or the code of the refusal',
      labelNames: ['event', 'result'],
      registers: [registry],
    });
    new Gauge({
      name: 'task_reporter_sockets',
      help: 'Sockets connected to this process',
      registers: [registry],
      collect() {
        this.set(sockets.all().length);
      },
    });
  }
}
