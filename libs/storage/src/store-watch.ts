import { Heartbeat } from '#libs/outages';

/** Gives up all work under way once the store stops answering. An idle store is not asked anything. */
export class StoreWatch {
  private readonly underWay = new Set<AbortController>();
  private heartbeat: Heartbeat | undefined;

  constructor(private readonly probe: (signal: AbortSignal) => Promise<unknown>) {}

  async run<Result>(work: (controller: AbortController) => Promise<Result>): Promise<Result> {
    const controller = new AbortController();
    const givenUp = new Promise<never>((_, reject) => {
      controller.signal.addEventListener('abort', () => reject(controller.signal.reason as Error));
    });
    this.underWay.add(controller);
    this.heartbeat ??= this.listen();
    try {
      return await Promise.race([givenUp, work(controller)]);
    } finally {
      this.underWay.delete(controller);
      if (this.underWay.size === 0) {
        this.heartbeat?.stop();
        this.heartbeat = undefined;
      }
    }
  }

  private listen(): Heartbeat {
    let probing: AbortController | undefined;
    return new Heartbeat(
      () => this.probe((probing = new AbortController()).signal),
      (reason) => [probing, ...this.underWay].forEach((controller) => controller?.abort(reason)),
    );
  }
}
