import { EventEmitter } from 'node:events';
import { Injectable, Logger } from '@nestjs/common';
import type { DomainEvent, DomainEventName } from './domain-events.js';

/** Listeners run at once and in order, so clients hear of changes in the order they were published. */
@Injectable()
export class EventBus {
  private readonly logger = new Logger(EventBus.name);
  private readonly emitter = new EventEmitter();

  publish<Name extends DomainEventName>(name: Name, event: DomainEvent<Name>): void {
    this.emitter.emit(name, event);
  }

  on<Name extends DomainEventName>(name: Name, listener: (event: DomainEvent<Name>) => void): void {
    this.emitter.on(name, (event: DomainEvent<Name>) => {
      try {
        listener(event);
      } catch (error) {
        // The change is committed; its author must not be told that it failed.
        this.logger.error('A listener failed', { event: name, error });
      }
    });
  }
}
