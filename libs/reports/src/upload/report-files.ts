import { createHash, randomUUID } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { Injectable, Logger } from '@nestjs/common';
import sharp from 'sharp';
import { Config } from '#libs/config';
import { ApiError } from '#libs/contracts';
import type { ReportEntity } from '#libs/database';
import { unavailablePart } from '#libs/outages';
import { ObjectStore } from '#libs/storage';

export const DOCX_TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';

interface FrozenFile {
  storageKey: string;
  sha256: string;
}

/** A report's traffic with the store: photos in, and the Word file out. */
@Injectable()
export class ReportFiles {
  private readonly logger = new Logger(ReportFiles.name);

  constructor(
    private readonly store: ObjectStore,
    private readonly config: Config,
  ) {}

  /** One lost photo must not cost the whole report, nor a store that is away all of its photos. */
  async loadImage(
    roomId: string,
    { fileId, key }: { fileId: string; key: string },
  ): Promise<Buffer | undefined> {
    try {
      const image = await buffer(await this.store.get(key));
      // Word would show a damaged file as a red cross, with no hint of what belonged there.
      await sharp(image).resize(8).raw().toBuffer();
      return image;
    } catch (error) {
      if (unavailablePart(error)) throw error;
      this.logger.warn('An image could not be loaded into a report', {
        file_id: fileId,
        room_id: roomId,
        reason: String(error),
      });
      return undefined;
    }
  }

  upload(report: ReportEntity, docx: Buffer): Promise<string> {
    return this.put(report, '', docx);
  }

  /** Under a key of its own, so that no second attempt at an approval can replace it. */
  async freeze(report: ReportEntity, docx: Buffer): Promise<FrozenFile> {
    return {
      storageKey: await this.put(report, `-v${report.version}-${randomUUID()}`, docx),
      sha256: sha256Of(docx),
    };
  }

  /** For a frozen file whose approval was refused after all. */
  async discard({ storageKey }: FrozenFile): Promise<void> {
    await this.store.delete(storageKey).catch((error: unknown) => {
      this.logger.warn('An unused report file stays in the store', {
        key: storageKey,
        reason: String(error),
      });
    });
  }

  async loadFrozen({ storageKey, sha256 }: FrozenFile): Promise<Buffer> {
    const docx = await buffer(await this.store.get(storageKey));
    if (sha256Of(docx) === sha256) return docx;
    this.logger.error('An approved report has been altered in the store', { key: storageKey });
    throw new ApiError('approved_file_altered');
  }

  private async put({ roomId, reportId }: ReportEntity, suffix: string, docx: Buffer): Promise<string> {
    const key = `${this.config.reports.storagePath}/${roomId}/${reportId}${suffix}.docx`;
    await this.store.put(key, docx, DOCX_TYPE);
    return key;
  }
}

function sha256Of(bytes: Buffer): string {
  return createHash('sha256').update(bytes).digest('hex');
}
