import pLimit from 'p-limit';
import type { ReportDocument } from '#libs/report-document';

/** Gives `undefined` for an image that cannot be had. */
export type LoadImage = (image: { fileId: string; key: string }) => Promise<Buffer | undefined>;

/** By file id. */
export type LoadedImages = ReadonlyMap<string, Buffer | undefined>;

const PARALLEL_LOADS = 6;

export async function loadImages(
  { opening, sections }: ReportDocument,
  load: LoadImage,
): Promise<LoadedImages> {
  const figures = [...opening, ...sections.flatMap(({ blocks }) => blocks)].flatMap((block) =>
    block.kind === 'figures' ? block.figures : [],
  );
  const entries = await pLimit(PARALLEL_LOADS).map(
    figures,
    async ({ image: { fileId, key } }) => [fileId, await load({ fileId, key })] as const,
  );
  return new Map(entries);
}
