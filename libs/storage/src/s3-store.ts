import type { Readable } from 'node:stream';
import {
  BucketAlreadyOwnedByYou,
  CreateBucketCommand,
  DeleteObjectCommand,
  GetObjectCommand,
  HeadBucketCommand,
  NotFound,
  S3Client,
  S3ServiceException,
} from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import type { OnApplicationShutdown } from '@nestjs/common';
import { type S3Config, StartupError } from '#libs/config';
import { type ByteRange, ObjectStore } from './object-store.js';

// The notice is about the SDK's future releases, and would be the one line of the log that is not JSON.
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';

export class S3Store extends ObjectStore implements OnApplicationShutdown {
  private readonly client: S3Client;
  private readonly bucket: string;

  private constructor({ endpoint, bucket, region, accessKey, secretKey }: S3Config) {
    super();
    this.bucket = bucket;
    this.client = new S3Client({
      endpoint,
      region,
      // With explicit credentials and defaults, the SDK never asks a cloud's metadata address for them.
      credentials: { accessKeyId: accessKey, secretAccessKey: secretKey },
      defaultsMode: 'standard',
      forcePathStyle: true,
      // Some S3-compatible servers store the SDK's checksum framing as part of the object, with no error.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
      requestHandler: { connectionTimeout: 5000, socketTimeout: 120_000 },
    });
  }

  static async open(config: S3Config): Promise<S3Store> {
    const store = new S3Store(config);
    try {
      await store.ensureBucket();
    } catch (error) {
      const reason =
        error instanceof S3ServiceException
          ? `It answered ${String(error.$metadata.httpStatusCode)}.`
          : String(error);
      throw new StartupError(
        `Cannot use the bucket ${config.bucket}; check S3_ENDPOINT and its keys. ${reason}`,
      );
    }
    return store;
  }

  async put(key: string, content: Readable | Buffer, mimeType: string): Promise<void> {
    const params = { Bucket: this.bucket, Key: key, Body: content, ContentType: mimeType };
    // Each part in flight is 5 MB of memory.
    await new Upload({ client: this.client, params, queueSize: 2 }).done();
  }

  async get(key: string, range?: ByteRange): Promise<Readable> {
    const { Body } = await this.client.send(
      new GetObjectCommand({
        Bucket: this.bucket,
        Key: key,
        Range: range && `bytes=${range.start}-${range.end}`,
      }),
    );
    return Body as Readable;
  }

  async delete(key: string): Promise<void> {
    await this.client.send(new DeleteObjectCommand({ Bucket: this.bucket, Key: key }));
  }

  async check(): Promise<void> {
    await this.client.send(new HeadBucketCommand({ Bucket: this.bucket }));
  }

  onApplicationShutdown(): void {
    this.client.destroy();
  }

  private async ensureBucket(): Promise<void> {
    try {
      await this.check();
    } catch (error) {
      if (!(error instanceof NotFound)) throw error;
      await this.client.send(new CreateBucketCommand({ Bucket: this.bucket })).catch((refusal: unknown) => {
        // Another process that started with us was first.
        if (!(refusal instanceof BucketAlreadyOwnedByYou)) throw refusal;
      });
    }
  }
}
