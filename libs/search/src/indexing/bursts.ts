import { Injectable } from '@nestjs/common';
import { EventBus } from '#libs/events';

const BURST_PER_SECOND = 250;

/** Tells when messages come so fast that their senders need the cores. */
@Injectable()
export class Bursts {
  private sent = 0;
  private since = performance.now();

  constructor(events: EventBus) {
    events.on('message.created', () => this.sent++);
  }

  /** Judged by the time since it was last asked. */
  isUnderWay(): boolean {
    const now = performance.now();
    const isBurst = this.sent * 1000 > BURST_PER_SECOND * (now - this.since);
    [this.sent, this.since] = [0, now];
    return isBurst;
  }
}
