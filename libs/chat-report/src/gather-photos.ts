import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import pLimit from 'p-limit';
import type { ExportedMessage } from '#libs/chat-export';
import { captureTimeOf, scaleInBackground } from '#libs/images';
import type { BareFile } from '#libs/snapshot';
import { WallClock } from '#libs/time';
import { type Photo, type Place, placePhotos } from './place-photos.js';

export interface GatheredPhoto {
  file: BareFile;
  /** Scaled, as the report shows it. */
  image: Buffer;
  place: Place | undefined;
}

export interface GatheredPhotos {
  photos: GatheredPhoto[];
  /** How many belong to messages outside the span. */
  outsideSpan: number;
  unreadable: { filename: string; error: unknown }[];
}

interface Gathering {
  /** The whole export, so that a photo of another day is known as such. */
  messages: readonly ExportedMessage[];
  span: readonly ExportedMessage[];
  /** Of a camera that does not name its own. */
  timeZone: string;
  signal: AbortSignal;
  showProgress: (done: number, total: number) => void;
}

const PARALLEL_READS = 4;

/** In the order of `paths`. One file that cannot be read does not cost the others. */
export async function gatherPhotos(
  paths: readonly string[],
  { messages, span, timeZone, signal, showProgress }: Gathering,
): Promise<GatheredPhotos> {
  const inTurn = pLimit(PARALLEL_READS);
  const clock = new WallClock(timeZone);
  const found = await inTurn.map(paths, (path) => photoAt(path, clock));
  const places = placePhotos(found, messages);
  const inSpan = new Set<ExportedMessage | undefined>(span);
  // WhatsApp saves its stickers among the photos.
  const sent = found.filter((photo) => places.get(photo)?.message.placeholder !== 'sticker');
  const wanted = sent.filter((photo) => !places.has(photo) || inSpan.has(places.get(photo)?.message));

  let done = 0;
  const results = await inTurn.map(wanted, async (photo) => {
    const result = await scaled(photo, places.get(photo), signal).catch((error: unknown) => {
      signal.throwIfAborted();
      return { filename: photo.filename, error };
    });
    showProgress(++done, wanted.length);
    return result;
  });
  return {
    photos: results.filter((result) => 'file' in result),
    outsideSpan: sent.length - wanted.length,
    unreadable: results.filter((result) => 'error' in result),
  };
}

interface PhotoFile extends Photo {
  path: string;
}

async function photoAt(path: string, clock: WallClock): Promise<PhotoFile> {
  const taken = await captureTimeOf(path);
  const reading = taken && Date.parse(taken.clock + (taken.offset ?? 'Z'));
  const takenAt = reading === undefined || taken?.offset ? reading : clock.instantOf(reading);
  return { path, filename: basename(path), takenAt };
}

async function scaled(
  { path, filename }: PhotoFile,
  place: Place | undefined,
  signal: AbortSignal,
): Promise<GatheredPhoto> {
  const { size } = await stat(path);
  const { format, width, height, pages, brightened, preview } = await scaleInBackground(path, signal);
  const file: BareFile = {
    file_id: filename,
    filename,
    file_type: 'image',
    size,
    preview: { key: filename, format, width, height, pages, brightened },
    matched_by_time: place?.by === 'time',
  };
  return { file, image: preview, place };
}
