import { randomUUID } from 'node:crypto';
import { Injectable, Logger } from '@nestjs/common';
import { Config } from '#libs/config';
import { ApiError } from '#libs/contracts';
import type { ReportEntity } from '#libs/database';
import { ObjectStore } from '#libs/storage';
import { DOCX_TYPE } from '../docx-type.js';
import { readWhole } from '../read-whole.js';
import { sha256Of } from '../sha256.js';

interface FrozenFile {
  storageKey: string;
  sha256: string;
}

/** Where Word files are kept: the first version's, and each approved one's. */
@Injectable()
export class ReportFiles {
  private readonly logger = new Logger(ReportFiles.name);

  constructor(
    private readonly store: ObjectStore,
    private readonly config: Config,
  ) {}

  upload(report: ReportEntity, docx: Buffer): Promise<string> {
    return this.put(report, '', docx);
  }

  /** Under a key of its own, so that no second attempt at an approval can replace it. */
  async freeze(report: ReportEntity, docx: Buffer): Promise<FrozenFile> {
    return {
      storageKey: await this.put(report, `-v${report.version}-${randomUUID()}`, docx),
      sha256: await sha256Of(docx),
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
    const docx = await readWhole(this.store, storageKey);
    if ((await sha256Of(docx)) === sha256) return docx;
    this.logger.error('An approved report has been altered in the store', { key: storageKey });
    throw new ApiError('approved_file_altered');
  }

  private async put({ roomId, reportId }: ReportEntity, suffix: string, docx: Buffer): Promise<string> {
    const key = `${this.config.reports.storagePath}/${roomId}/${reportId}${suffix}.docx`;
    await this.store.put(key, docx, DOCX_TYPE);
    return key;
  }
}
