const BEAT_MS = 1000;
const SILENT_BEATS = 4;

/**
 * Tells a part that is frozen or cut off from one that is busy, by asking it something trivial every second.
 * Work then needs no time limit of its own, and may take as long as it takes while the part still answers.
 */
export class Heartbeat {
  private readonly timer = setInterval(() => this.beat(), BEAT_MS).unref();
  private waiting: { beats: number } | undefined;

  /** A probe that rejects has been answered: whatever refused it refuses the work as promptly. */
  constructor(
    private readonly probe: () => Promise<unknown>,
    private readonly onSilence: (reason: Error) => void,
  ) {}

  stop(): void {
    clearInterval(this.timer);
  }

  // Beats are counted, not time: a stall of this process is one beat, and is not blamed on the part.
  private beat(): void {
    if (!this.waiting) this.ask();
    else if (++this.waiting.beats >= SILENT_BEATS) {
      this.waiting = undefined;
      this.onSilence(new Error(`No answer within ${SILENT_BEATS * BEAT_MS} ms`));
    }
  }

  private ask(): void {
    const question = (this.waiting = { beats: 0 });
    const answered = (): void => {
      if (this.waiting === question) this.waiting = undefined;
    };
    this.probe().then(answered, answered);
  }
}
