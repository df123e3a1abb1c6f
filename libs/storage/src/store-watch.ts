import { Heartbeat } from '#libs/outages';

/** A piece of work that waits on the store. */
export class Errand extends AbortController {
  /** How many silences of the store it sits out before it is given up. */
  patience = 0;
  silences = 0;
}

/** Gives up the work under way once the store stops answering. An idle store is not asked anything. */
export class StoreWatch {
  private readonly underWay = new Set<Errand>();
  private heartbeat: Heartbeat | undefined;

  constructor(private readonly probe: (signal: AbortSignal) => Promise<unknown>) {}

  async run<Result>(work: (errand: Errand) => Promise<Result>): Promise<Result> {
    const errand = new Errand();
    const givenUp = new Promise<never>((_, reject) => {
      errand.signal.addEventListener('abort', () => reject(errand.signal.reason as Error));
    });
    this.underWay.add(errand);
    this.heartbeat ??= this.listen();
    try {
      return await Promise.race([givenUp, work(errand)]);
    } finally {
      this.underWay.delete(errand);
      if (this.underWay.size === 0) {
        this.heartbeat.stop();
        this.heartbeat = undefined;
      }
    }
  }

  private listen(): Heartbeat {
    let probing: AbortController | undefined;
    return new Heartbeat(
      () => this.probe((probing = new AbortController()).signal),
      (reason) => {
        probing?.abort(reason);
        for (const errand of this.underWay) if (++errand.silences > errand.patience) errand.abort(reason);
      },
    );
  }
}
