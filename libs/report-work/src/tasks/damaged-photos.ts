import sharp from 'sharp';
import type { LoadImage } from '#libs/word';

export interface Photos {
  loadImage: LoadImage;
  reportDamage: (fileId: string, reason: string) => Promise<void>;
}

/**
 * Word would show a damaged photo as a red cross, with no hint of what belonged there. Damage is rare, so the photos
 * are decoded on other threads while the file is rendered, and it is rendered again only if one of them fails.
 */
export async function withoutDamaged(
  { loadImage, reportDamage }: Photos,
  render: (loadImage: LoadImage) => Promise<Buffer>,
): Promise<Buffer> {
  const damage = new Map<string, string>();
  const decodings: Promise<unknown>[] = [];
  const docx = await render(async (wanted) => {
    const image = await loadImage(wanted);
    if (image)
      decodings.push(decode(image).catch((error: unknown) => damage.set(wanted.fileId, String(error))));
    return image;
  });
  await Promise.all(decodings);
  if (damage.size === 0) return docx;

  for (const [fileId, reason] of damage) await reportDamage(fileId, reason);
  return render(async (wanted) => (damage.has(wanted.fileId) ? undefined : loadImage(wanted)));
}

/** Async, because sharp throws at once for an empty file. */
async function decode(image: Buffer): Promise<void> {
  await sharp(image).resize(8).raw().toBuffer();
}
