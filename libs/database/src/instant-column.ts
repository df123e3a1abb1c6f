import { Column } from 'typeorm';

/** To the millisecond, as a `Date` is, so that a time read back and used as a page key is exact. */
export function InstantColumn({ nullable = false } = {}): PropertyDecorator {
  return Column({ type: 'timestamptz', precision: 3, nullable });
}
