import { Injectable } from '@nestjs/common';
import { Gauge, Registry } from 'prom-client';
import { withinTime } from '#libs/concurrency';
import { ReportQueue } from '#libs/reports';
import { CHECK_LIMIT_MS, ReadinessProbe } from './readiness-probe.js';

/** What is asked of the parts at each scrape, which must succeed whichever of them is down. */
@Injectable()
export class PartMetrics {
  constructor(registry: Registry, probe: ReadinessProbe, queue: ReportQueue) {
    new Gauge({
      name: 'task_reporter_part_up',
      help: 'Whether this process can use a part, as /health/ready says',
      labelNames: ['part'],
      registers: [registry],
      async collect() {
        const { checks } = await probe.run();
        for (const [part, state] of Object.entries(checks)) this.set({ part }, Number(state === 'ok'));
      },
    });
    new Gauge({
      name: 'task_reporter_queue_jobs',
      help: "Jobs in the installation's queue of reports; absent while the queue is down",
      labelNames: ['state'],
      registers: [registry],
      async collect() {
        const counting = queue.jobs.getJobCounts('waiting', 'active', 'delayed', 'failed');
        const counts = await withinTime(CHECK_LIMIT_MS, counting).catch(() => ({}));
        this.reset();
        for (const [state, count] of Object.entries<number>(counts)) this.set({ state }, count);
      },
    });
  }
}
