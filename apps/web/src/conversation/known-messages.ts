import type { Message } from '#libs/contracts';

/** Every message of a room that has been seen so far, by `seq`. There may be gaps. */
export type KnownMessages = ReadonlyMap<number, Message>;

/** The copy with the higher revision wins, so copies may arrive in any order and any number of times. */
export function merge(known: KnownMessages, copies: readonly Message[]): KnownMessages {
  let merged: Map<number, Message> | undefined;
  for (const copy of copies) {
    const held = (merged ?? known).get(copy.seq);
    if (!held || held.revision < copy.revision) (merged ??= new Map(known)).set(copy.seq, copy);
  }
  return merged ?? known;
}

/** The unbroken stretch of messages that holds `seq`. A room has no gaps, so a gap is what is not loaded. */
export function stretchAround(known: KnownMessages, seq: number): Message[] {
  let first = seq;
  while (known.has(first - 1)) first -= 1;
  const stretch: Message[] = [];
  for (let message = known.get(first); message; message = known.get(message.seq + 1)) stretch.push(message);
  return stretch;
}

export function holdsAll(known: KnownMessages, from: number, to: number): boolean {
  for (let seq = from; seq <= to; seq += 1) if (!known.has(seq)) return false;
  return true;
}
