import { createHash, randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { Injectable, Logger } from '@nestjs/common';
import { type Actor, RoomPolicy, RoomTransactions } from '#libs/access';
import { ApiError, type RoomFile, type UploadFields } from '#libs/contracts';
import { FileEntity } from '#libs/database';
import { appendMessage, findEarlierSends } from '#libs/messages';
import { unavailablePart } from '#libs/outages';
import { ObjectStore } from '#libs/storage';
import { Previews } from '../previews/previews.js';
import { HEAD_BYTES, mimeTypeOf, plainFileTypeOf } from './content-type.js';
import { type FileKeys, fileKeys } from './file-keys.js';
import { cleanFilename } from './filename.js';

export interface Upload {
  filename: string | undefined;
  content: AsyncIterable<Buffer>;
  /** Fields may follow the file, so they are known only once `content` has been read. */
  fields: () => Promise<UploadFields>;
}

@Injectable()
export class UploadsService {
  private readonly logger = new Logger(UploadsService.name);

  constructor(
    private readonly policy: RoomPolicy,
    private readonly transactions: RoomTransactions,
    private readonly store: ObjectStore,
    private readonly previews: Previews,
  ) {}

  /** `receive` is called only once the actor is known to be allowed, so that a refusal costs no transfer. */
  async upload(actor: Actor, roomId: string, receive: () => Promise<Upload>): Promise<RoomFile> {
    const { room } = await this.policy.authorize(actor, roomId, 'write');
    const fileId = randomUUID();
    const keys = fileKeys(room.roomId, fileId);
    const upload = await receive();
    try {
      const file = await this.storeFile(fileId, keys, upload);
      const posted = await this.post(actor, roomId, file, await upload.fields());
      // A retry is answered with the first upload's file.
      if (posted.file_id !== fileId) await this.discard(keys);
      return posted;
    } catch (error) {
      await this.cleanUpAfter(error, keys);
      throw error;
    }
  }

  private async storeFile(fileId: string, keys: FileKeys, upload: Upload): Promise<FileEntity> {
    const hash = createHash('sha256');
    const head: Buffer[] = [];
    let size = 0;
    async function* measured(): AsyncGenerator<Buffer> {
      for await (const chunk of upload.content) {
        if (size < HEAD_BYTES) head.push(chunk);
        size += chunk.length;
        hash.update(chunk);
        yield chunk;
      }
    }
    await this.store.put(
      keys.original,
      Readable.from(measured(), { objectMode: false }),
      'application/octet-stream',
    );

    const filename = cleanFilename(upload.filename);
    const mimeType = await mimeTypeOf(Buffer.concat(head, Math.min(size, HEAD_BYTES)), filename);
    // SVG is a program as much as a picture; it is never decoded.
    const isRaster = mimeType.startsWith('image/') && !mimeType.endsWith('+xml');
    const image = isRaster ? await this.previews.scale(keys.original) : undefined;
    const preview = image ? await this.previews.keep(image, keys) : null;
    const fileType = preview ? 'image' : plainFileTypeOf(mimeType);
    return {
      fileId,
      filename,
      fileType,
      mimeType,
      size,
      sha256: hash.digest('hex'),
      storageKey: keys.original,
      preview,
    };
  }

  private async post(
    actor: Actor,
    roomId: string,
    file: FileEntity,
    fields: UploadFields,
  ): Promise<RoomFile> {
    const message = await this.transactions.run(actor, roomId, 'write', async (transaction) => {
      const [earlier] = await findEarlierSends(transaction, [
        { senderId: actor.userId, clientId: fields.client_id },
      ]);
      if (earlier) return earlier;
      await transaction.manager.insert(FileEntity, file);
      return appendMessage(transaction, {
        content: fields.caption?.trim() ?? '',
        clientId: fields.client_id,
        file,
      });
    });
    if (!message.file) throw new ApiError('client_id_taken');
    return message.file;
  }

  private async cleanUpAfter(error: unknown, keys: FileKeys): Promise<void> {
    // The sender is not made to wait for the store a second time.
    if (unavailablePart(error) === 'storage') void this.discard(keys);
    else if (error instanceof ApiError) await this.discard(keys);
    // Otherwise the file stays: a commit whose answer was lost may have succeeded, and a retry be given this file.
  }

  private async discard(keys: FileKeys): Promise<void> {
    try {
      await Promise.all(Object.values(keys).map((key) => this.store.delete(key)));
    } catch (error) {
      this.logger.warn('An unfinished upload could not be removed', {
        key: keys.original,
        reason: String(error),
      });
    }
  }
}
