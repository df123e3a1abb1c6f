import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { FileEntity, PendingPreviewEntity, type StoredPreview } from '#libs/database';
import { ObjectMissing } from '#libs/storage';
import { renewedKeys } from '../upload/file-keys.js';
import { Previews } from './previews.js';

const PAUSE_MS = 60_000;

/** The hour keeps two processes off one file, and a file that brings the process down from doing so at each start. */
const CLAIM_NEXT = `
  UPDATE pending_previews SET due_at = now() + interval '1 hour'
  WHERE file_id = (
    SELECT file_id FROM pending_previews WHERE due_at <= now() ORDER BY due_at DESC LIMIT 1 FOR UPDATE SKIP LOCKED
  )
  RETURNING file_id`;

/** Under the room's next revision, from which clients learn that they have something to catch up on. */
const SHOW_AS_IMAGE = `
  WITH room AS (
    UPDATE rooms SET revision = revision + 1 WHERE room_id = (SELECT room_id FROM messages WHERE file_id = $1)
    RETURNING revision
  )
  UPDATE messages SET message_type = 'image', revision = room.revision FROM room WHERE file_id = $1`;

/** Works through the images that an earlier release could not show, or showed wrongly: one at a time, newest first. */
@Injectable()
export class PreviewRenewer implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger(PreviewRenewer.name);
  private readonly stopping = new AbortController();

  constructor(
    private readonly dataSource: DataSource,
    private readonly previews: Previews,
  ) {}

  onApplicationBootstrap(): void {
    void this.renewAll(this.stopping.signal);
  }

  onModuleDestroy(): void {
    this.stopping.abort();
  }

  private async renewAll(signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      try {
        await this.renewDue(signal);
        if (!(await this.dataSource.manager.exists(PendingPreviewEntity))) return;
      } catch (error) {
        if (error !== signal.reason)
          this.logger.warn('A preview is left for later', { reason: String(error) });
      }
      await sleep(PAUSE_MS, undefined, { signal }).catch(() => undefined);
    }
  }

  private async renewDue(signal: AbortSignal): Promise<void> {
    for (;;) {
      signal.throwIfAborted();
      const [[claimed]] = await this.dataSource.query<[{ file_id: string }[]]>(CLAIM_NEXT);
      if (!claimed) return;
      const file = await this.dataSource.manager.findOneByOrFail(FileEntity, { fileId: claimed.file_id });
      const preview = await this.betterPreview(file, signal);
      await this.dataSource.transaction((manager) => settle(manager, file.fileId, preview));
    }
  }

  private async betterPreview(file: FileEntity, signal: AbortSignal): Promise<StoredPreview | undefined> {
    const image = await this.previews.scale(file.storageKey, signal).catch((error: unknown) => {
      if (!(error instanceof ObjectMissing)) throw error;
      this.logger.warn('An image is missing from the store', { key: file.storageKey });
      return undefined;
    });
    if (!image || (file.preview && !image.brightened && !image.pages)) return undefined;
    const preview = await this.previews.keep(image, renewedKeys(file.storageKey));
    return { ...preview, replaced: file.preview ?? undefined };
  }
}

async function settle(
  manager: EntityManager,
  fileId: string,
  preview: StoredPreview | undefined,
): Promise<void> {
  const { affected } = await manager.delete(PendingPreviewEntity, { fileId });
  if (!affected || !preview) return;
  await manager.query(SHOW_AS_IMAGE, [fileId]);
  await manager.update(FileEntity, { fileId }, { fileType: 'image', preview });
}
