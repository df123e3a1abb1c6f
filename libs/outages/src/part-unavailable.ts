import type { Part } from '#libs/contracts';

/** Nothing was wrong with what was asked, and the same may succeed later. A write may or may not have been made. */
export class PartUnavailable extends Error {
  override readonly name = PartUnavailable.name;
  readonly reason: string;

  constructor(
    readonly part: Part,
    cause: unknown,
  ) {
    // A host with several addresses fails once for each, under an error with no message.
    const reason = String(cause instanceof AggregateError ? cause.errors[0] : cause);
    super(`The ${part} is unavailable: ${reason}`, { cause });
    this.reason = reason;
  }
}
