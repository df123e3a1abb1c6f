import type { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import { DataSource, type SelectQueryBuilder } from 'typeorm';
import { type Actor, RoomPolicy } from '#libs/access';
import { recordOnce } from '#libs/audit';
import { ApiError, type Page, type PageQuery, type RoomFile, seqSchema } from '#libs/contracts';
import { type FileEntity, isUuid, type MessageEntity } from '#libs/database';
import { decodeCursor, pageFrom } from '#libs/http';
import { messagesOf, presentFile } from '#libs/messages';
import { type ByteRange, ObjectStore } from '#libs/storage';

type Carrier = MessageEntity & { file: FileEntity };

/** Something that the actor may read, not yet opened. */
export interface Download {
  filename: string;
  mimeType: string;
  /** Differs whenever the bytes do. */
  version: string;
  /** Known for an original, which can therefore be read in ranges. */
  size?: number;
  open: (range?: ByteRange) => Promise<Readable>;
}

@Injectable()
export class FilesService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly policy: RoomPolicy,
    private readonly store: ObjectStore,
  ) {}

  async list(actor: Actor, roomId: string, { limit, cursor }: PageQuery): Promise<Page<RoomFile>> {
    const query = await this.carriers(actor, roomId);
    const before = decodeCursor(cursor, seqSchema);
    if (before !== undefined) query.andWhere('message.seq < :before', { before });
    const carriers = await query
      .orderBy('message.seq', 'DESC')
      .limit(limit + 1)
      .getMany();
    return pageFrom(carriers, limit, {
      present: (carrier) => presentFile(carrier.file, carrier),
      keyOf: ({ seq }) => seq,
    });
  }

  async original(actor: Actor, roomId: string, fileId: string): Promise<Download> {
    const file = await this.find(actor, roomId, fileId);
    const { filename, mimeType, size, sha256, storageKey } = file;
    await recordOnce(this.dataSource.manager, {
      action: 'file_downloaded',
      actorId: actor.userId,
      roomId,
      details: { file_id: file.fileId, filename },
    });
    return { filename, mimeType, size, version: sha256, open: (range) => this.store.get(storageKey, range) };
  }

  async scaled(
    actor: Actor,
    roomId: string,
    fileId: string,
    kind: 'preview' | 'thumbnail',
  ): Promise<Download> {
    const { filename, sha256, preview } = await this.find(actor, roomId, fileId);
    if (!preview) throw new ApiError('preview_not_found');
    return {
      filename: `${filename.replace(/\.\w+$/, '')}.${preview.format}`,
      mimeType: `image/${preview.format}`,
      version: `${sha256}-${kind}${preview.replaced ? '-renewed' : ''}`,
      open: () => this.store.get(kind === 'preview' ? preview.key : preview.thumbnailKey),
    };
  }

  private async find(actor: Actor, roomId: string, fileId: string): Promise<FileEntity> {
    const query = await this.carriers(actor, roomId);
    const carrier = isUuid(fileId) && (await query.andWhere('message.fileId = :fileId', { fileId }).getOne());
    if (!carrier) throw new ApiError('file_not_found');
    return carrier.file;
  }

  /** A file is reached only through its message, and so goes when that is deleted. */
  private async carriers(actor: Actor, roomId: string): Promise<SelectQueryBuilder<Carrier>> {
    await this.policy.authorize(actor, roomId, 'read');
    const messages = messagesOf(this.dataSource.manager, roomId);
    return messages.andWhere(
      'message.fileId IS NOT NULL AND message.deletedAt IS NULL',
    ) as SelectQueryBuilder<Carrier>;
  }
}
