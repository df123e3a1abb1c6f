/** Times a task's own work, and not its waits for whoever gave it: a store may be away for an hour. */
export class TaskClock {
  private readonly timer: NodeJS.Timeout;
  private waits = 0;
  private stopped = false;

  constructor(limitMs: number, onOverdue: () => void) {
    this.timer = setTimeout(() => {
      if (this.waits === 0) onOverdue();
    }, limitMs);
  }

  /** The time starts afresh after it. */
  async pausedFor(wait: () => unknown): Promise<unknown> {
    this.waits++;
    try {
      return await wait();
    } finally {
      this.waits--;
      if (!this.stopped) this.timer.refresh();
    }
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
  }
}
