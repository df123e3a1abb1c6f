import { buffer } from 'node:stream/consumers';
import { Injectable, Logger } from '@nestjs/common';
import sharp from 'sharp';
import { Config } from '#libs/config';
import type { ReportEntity } from '#libs/database';
import { unavailablePart } from '#libs/outages';
import { ObjectStore } from '#libs/storage';

export const DOCX_TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';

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

  async upload({ roomId, reportId }: ReportEntity, docx: Buffer): Promise<string> {
    const key = `${this.config.reports.storagePath}/${roomId}/${reportId}.docx`;
    await this.store.put(key, docx, DOCX_TYPE);
    return key;
  }
}
