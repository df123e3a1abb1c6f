import { Injectable, Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Config } from '#libs/config';
import { REQUEST_LIMIT_MS } from '#libs/http';
import { ObjectStore } from '#libs/storage';

const EVERY_MS = 24 * 3_600_000;

/** Removes the halves of files that a killed process was writing. */
@Injectable()
export class LeftoverSweeper implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger(LeftoverSweeper.name);
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly store: ObjectStore,
    private readonly config: Config,
  ) {}

  onApplicationBootstrap(): void {
    this.timer = setInterval(() => void this.sweep(), EVERY_MS);
    void this.sweep();
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }

  private async sweep(): Promise<void> {
    // Only on the embedded database is it certain that no other process is receiving a file.
    const startedAlone = this.config.databaseUrl ? 0 : performance.timeOrigin;
    try {
      const count = await this.store.removeLeftovers(Math.max(startedAlone, Date.now() - REQUEST_LIMIT_MS));
      if (count > 0) this.logger.log('Unfinished files were removed', { count });
    } catch (error) {
      this.logger.warn('Unfinished files could not be removed', { reason: String(error) });
    }
  }
}
