import type { Part } from '#libs/contracts';
import { reasonOf } from './reason-of.js';

/** Nothing was wrong with what was asked, and the same may succeed later. A write may or may not have been made. */
export class PartUnavailable extends Error {
  override readonly name = PartUnavailable.name;

  constructor(
    readonly part: Part,
    cause: unknown,
  ) {
    super(`The ${part} is unavailable: ${reasonOf(cause)}`, { cause });
  }
}
