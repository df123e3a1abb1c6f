import { toSimplified } from '#libs/chinese';

/** One key for the ways in which people write one machine: WB-07, wb07, ＷＢ ０７. */
export function equipmentKey(name: string): string {
  return toSimplified(name.normalize('NFKC').toLowerCase()).replace(/[^\p{L}\p{N}]/gu, '');
}
