import { Injectable, Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Coalescer, withinTime } from '#libs/concurrency';
import { MAX_WEBHOOKS } from '#libs/contracts';
import { unavailablePart } from '#libs/outages';
import { type JobQueue, type JobWorker, QueueBackend } from '#libs/queue';
import { Courier } from './courier.js';
import { PendingDeliveries } from './pending-deliveries.js';

const QUEUE_NAME = 'webhooks';
const SWEEP_INTERVAL_MS = 1000;
const CLOSE_LIMIT_MS = 2000;

interface WebhookJobData {
  webhook_id: string;
}

/**
 * The table is the truth: a sweep queues a job for each webhook that has something due, be it new, a retry, or left
 * by a killed process. The job takes the webhook's id, so a receiver has one job among all the workers, and there is
 * a place for every webhook: one that hangs delays only itself.
 */
@Injectable()
export class WebhookWorker implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger(WebhookWorker.name);
  private readonly stopping = new AbortController();
  private readonly sweeps = new Coalescer(0, () => this.untilNextSweep(this.sweep()));
  private timer: NodeJS.Timeout | undefined;
  private queue: JobQueue<WebhookJobData> | undefined;
  private worker: JobWorker<WebhookJobData> | undefined;

  constructor(
    private readonly backend: QueueBackend,
    private readonly pending: PendingDeliveries,
    private readonly courier: Courier,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    const logFault = ({ message }: Error): void =>
      this.logger.error('The webhook queue is failing', { reason: message });

    this.queue = await this.backend.openQueue<WebhookJobData>(QUEUE_NAME, {
      // A job that stayed would keep the next one, of the same id, from being added.
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
    });
    await this.queue.on('error', logFault).waitUntilReady();

    this.worker = await this.backend.openWorker<WebhookJobData>(
      QUEUE_NAME,
      ({ data }) => this.untilNextSweep(this.courier.deliverDue(data.webhook_id, this.stopping.signal)),
      // The job of a killed process keeps its receiver waiting until its lock has run out.
      { concurrency: MAX_WEBHOOKS, lockDuration: 15_000, stalledInterval: 5000, runRetryDelay: 2000 },
    );
    await this.worker.on('error', logFault).waitUntilReady();

    this.timer = setInterval(() => this.sweeps.request(), SWEEP_INTERVAL_MS);
  }

  async onModuleDestroy(): Promise<void> {
    clearInterval(this.timer);
    this.sweeps.stop();
    const closed = Promise.all([this.worker?.close(), this.queue?.close()]);
    this.stopping.abort();
    await withinTime(CLOSE_LIMIT_MS, closed).catch((error: unknown) => {
      this.logger.warn('Webhook events are left for the next start', { reason: String(error) });
    });
  }

  private async sweep(): Promise<void> {
    for (const webhookId of await this.pending.webhooksWithWork()) {
      await this.queue?.add('deliver', { webhook_id: webhookId }, { jobId: webhookId });
    }
  }

  /** Work that breaks off is still due, so a later sweep finds it. Outages are logged where they are noticed. */
  private async untilNextSweep(work: Promise<void>): Promise<void> {
    try {
      await work;
    } catch (error) {
      if (this.stopping.signal.aborted || unavailablePart(error)) return;
      this.logger.error('Sending webhook events failed', { error });
    }
  }
}
