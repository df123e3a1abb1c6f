/** White, at 16 bits to a channel. */
export const FULL_RANGE = 2 ** 16 - 1;
