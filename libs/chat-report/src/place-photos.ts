import type { ExportedMessage } from '#libs/chat-export';

export interface Photo {
  filename: string;
  /** In milliseconds, where the file says. */
  takenAt?: number;
}

export interface Place {
  message: ExportedMessage;
  by: 'name' | 'time';
}

/** Most exports drop a message's seconds, so a photo may seem to be taken up to a minute after it was sent. */
const MINUTE_MS = 60_000;
const SENT_WITHIN_MS = 5 * MINUTE_MS;

/** The message of each photo that can have only one. A wrong sender or time is worse than none. */
export function placePhotos<One extends Photo>(
  photos: readonly One[],
  messages: readonly ExportedMessage[],
): Map<One, Place> {
  const namesakes = grouped(photos, ({ filename }) => nameKey(filename));
  const naming = grouped(messages, ({ filename }) => nameKey(filename ?? ''));
  const places = new Map<One, Place>();
  for (const [name, [photo, ...otherPhotos]] of namesakes) {
    const [message, ...otherMessages] = naming.get(name) ?? [];
    if (message && otherPhotos.length + otherMessages.length === 0)
      places.set(photo, { message, by: 'name' });
  }

  const unnamed = photos.filter(({ filename }) => !naming.has(nameKey(filename)));
  const taken = new Set([...places.values()].map(({ message }) => message));
  const vacant = messages.filter((message) => message.placeholder === 'photo' && !taken.has(message));
  return new Map([...places, ...placedByTime(unnamed, vacant)]);
}

function placedByTime<One extends Photo>(photos: One[], vacant: ExportedMessage[]): [One, Place][] {
  // Photos sent together share their sender and minute, so it does not matter which of those messages has which.
  const batches = [...grouped(vacant, ({ sender, at }) => `${at.slice(0, 16)} ${sender ?? ''}`).values()];
  const inOrder = photos.toSorted((a, b) => (a.takenAt ?? 0) - (b.takenAt ?? 0));
  const offers = batches.map((batch) => {
    const sentAt = Date.parse(batch[0].at);
    return { batch, fitting: inOrder.filter((photo) => couldBeSent(photo, sentAt)) };
  });
  const fits = grouped(
    offers.flatMap(({ fitting }) => fitting),
    (photo) => photo,
  );

  return offers
    .filter(({ batch, fitting }) => fitting.length <= batch.length && isInterchangeable(batch))
    .flatMap(({ batch, fitting }) =>
      batch.flatMap((message, index): [One, Place][] => {
        const photo = fitting[index];
        return photo && fits.get(photo)?.length === 1 ? [[photo, { message, by: 'time' }]] : [];
      }),
    );
}

function couldBeSent({ takenAt }: Photo, sentAt: number): boolean {
  return takenAt !== undefined && takenAt < sentAt + MINUTE_MS && sentAt - takenAt <= SENT_WITHIN_MS;
}

/** A message that names its file is not that of a file named otherwise, and a caption belongs to one photo. */
function isInterchangeable(batch: Group<ExportedMessage>): boolean {
  return batch.every(({ filename, text }) => filename === undefined && text === batch[0].text);
}

/** macOS decomposes the letters of a name, and Windows ignores their case. */
function nameKey(filename: string): string {
  return filename.normalize().toLowerCase();
}

type Group<Item> = [Item, ...Item[]];

function grouped<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Group<Item>> {
  const groups = new Map<Key, Group<Item>>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
