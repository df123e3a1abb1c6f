import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { crc32, deflateSync } from 'node:zlib';
import sharp, { type Metadata } from 'sharp';
import { imageOf, type Pixels, pixelsOf } from './pixels.js';

/** A `colr` box that names the primaries of Display P3 (12 in ITU-T H.273) in place of holding a profile. */
const NAMES_DISPLAY_P3 = Buffer.from('colrnclx\x00\x0c', 'latin1');
const HEAD_BYTES = 64 * 1024;

/** The signature and IHDR. */
const PNG_HEADER_BYTES = 33;

/** The ICC profile that the decoded pixels are in; none for sRGB. */
export async function heicProfile(path: string, { icc }: Metadata): Promise<Buffer | undefined> {
  if (icc) return icc;
  const head = await buffer(createReadStream(path, { end: HEAD_BYTES }));
  return head.includes(NAMES_DISPLAY_P3) ? displayP3() : undefined;
}

/** sharp converts only from a profile that it finds in a file, so the pixels go through a PNG that holds it. */
export async function inSrgb(pixels: Pixels, profile: Buffer | undefined): Promise<Pixels> {
  if (!profile) return pixels;
  const png = await imageOf(pixels).png({ compressionLevel: 0 }).toBuffer();
  const tagged = [png.subarray(0, PNG_HEADER_BYTES), profileChunk(profile), png.subarray(PNG_HEADER_BYTES)];
  return pixelsOf(sharp(Buffer.concat(tagged)));
}

function profileChunk(profile: Buffer): Buffer {
  const typeAndData = Buffer.concat([Buffer.from('iCCPicc\0\0'), deflateSync(profile)]);
  const chunk = Buffer.alloc(typeAndData.length + 8);
  chunk.writeUInt32BE(typeAndData.length - 4);
  typeAndData.copy(chunk, 4);
  chunk.writeUInt32BE(crc32(typeAndData), chunk.length - 4);
  return chunk;
}

async function displayP3(): Promise<Buffer | undefined> {
  const dot = imageOf({ data: new Uint8Array(3), width: 1, height: 1, channels: 3 });
  const { icc } = await sharp(await dot.withIccProfile('p3').png().toBuffer()).metadata();
  return icc;
}
