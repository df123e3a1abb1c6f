import { createHash } from 'node:crypto';
import { type Document, Packer } from 'docx';
import { unzipSync, zipSync } from 'fflate';
import type { LoadedImages } from './load-images.js';

/** The files inside a Word file, by name. */
export type Parts = Map<string, Buffer>;

const MEDIA_FOLDER = 'word/media/';
const ALREADY_COMPRESSED = /\.(png|jpe?g|gif)$/i;

const standIns = new WeakMap<Buffer, Buffer>();

/**
 * What docx is given in place of a picture, until `partsOf` puts the picture back. It would hash and deflate the real
 * one in JavaScript, which takes longer than all the rest of a report and saves nothing.
 */
export function standInFor(picture: Buffer): Buffer {
  const standIn = standIns.get(picture) ?? Buffer.from(createHash('sha256').update(picture).digest('hex'));
  standIns.set(picture, standIn);
  return standIn;
}

export async function partsOf(document: Document, images: LoadedImages): Promise<Parts> {
  const pictures = new Map(
    [...images.values()].flatMap((image) => (image ? [[standInFor(image).toString(), image] as const] : [])),
  );
  const parts = Object.entries(unzipSync(await Packer.toBuffer(document))).map(([name, bytes]) => {
    const part = Buffer.from(bytes);
    const picture = name.startsWith(MEDIA_FOLDER) ? pictures.get(part.toString()) : undefined;
    return [name, picture ?? part] as const;
  });
  return new Map(parts);
}

export function zipParts(parts: Parts): Buffer {
  const entries = [...parts].map(([name, bytes]): [string, [Buffer, { level: 0 | 6 }]] => [
    name,
    [bytes, { level: ALREADY_COMPRESSED.test(name) ? 0 : 6 }],
  ]);
  const zipped = zipSync(Object.fromEntries(entries));
  return Buffer.from(zipped.buffer, zipped.byteOffset, zipped.length);
}
