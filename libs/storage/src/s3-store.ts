import { PassThrough, type Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import {
  CreateBucketCommand,
  DeleteObjectCommand,
  GetObjectCommand,
  HeadBucketCommand,
  NoSuchKey,
  NotFound,
  S3Client,
  S3ServiceException,
} from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import type { OnApplicationShutdown } from '@nestjs/common';
import { type S3Config, StartupError } from '#libs/config';
import { ObjectMissing } from './object-missing.js';
import { type ByteRange, ObjectStore } from './object-store.js';
import { storeFault } from './store-fault.js';
import { type Errand, StoreWatch } from './store-watch.js';

// The notice is about the SDK's future releases, and would be the one line of the log that is not JSON.
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';

/** By default the 51st request waits for a connection, which slow downloads can hold for minutes. */
const AGENT = { maxSockets: Infinity };

/** A store may fall silent while it joins the parts of a large file, which is also the dearest to send again. */
const BYTES_PER_SILENCE = 20_000_000;

export class S3Store extends ObjectStore implements OnApplicationShutdown {
  private readonly client: S3Client;
  private readonly bucket: string;
  private readonly watch = new StoreWatch((signal) => this.headBucket(signal));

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
      requestHandler: {
        connectionTimeout: 5000,
        socketTimeout: 120_000,
        httpAgent: AGENT,
        httpsAgent: AGENT,
      },
    });
  }

  static async open(config: S3Config, create: boolean): Promise<S3Store> {
    const store = new S3Store(config);
    try {
      await store.watch.run(({ signal }) => (create ? store.ensureBucket(signal) : store.headBucket(signal)));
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
    await this.ask((errand) => {
      // Each part in flight is 5 MB of memory.
      const upload = new Upload({ client: this.client, params, queueSize: 2, abortController: errand });
      upload.on('httpUploadProgress', ({ loaded = 0 }) => {
        errand.patience = Math.floor(loaded / BYTES_PER_SILENCE);
      });
      return upload.done();
    }, content);
  }

  async get(key: string, range?: ByteRange): Promise<Readable> {
    const command = new GetObjectCommand({
      Bucket: this.bucket,
      Key: key,
      Range: range && `bytes=${range.start}-${range.end}`,
    });
    const { Body } = await this.ask(({ signal }) =>
      this.client.send(command, { abortSignal: signal }).catch((error: unknown) => {
        throw error instanceof NoSuchKey ? new ObjectMissing(key) : error;
      }),
    );
    return this.watched(Body as Readable);
  }

  async delete(key: string): Promise<void> {
    const command = new DeleteObjectCommand({ Bucket: this.bucket, Key: key });
    await this.ask(({ signal }) => this.client.send(command, { abortSignal: signal }));
  }

  /** Unfinished parts are not objects, and S3 has its own rule for expiring them. */
  removeLeftovers(): Promise<number> {
    return Promise.resolve(0);
  }

  async check(): Promise<void> {
    await this.ask(({ signal }) => this.headBucket(signal));
  }

  onApplicationShutdown(): void {
    this.client.destroy();
  }

  private ask<Result>(
    request: (errand: Errand) => Promise<Result>,
    content?: Readable | Buffer,
  ): Promise<Result> {
    return this.watch.run(request).catch((error: unknown) => {
      throw storeFault(error, content);
    });
  }

  /** The store can also go away in the middle of an object. */
  private watched(body: Readable): Readable {
    const content = body.pipe(new PassThrough());
    // The reader meets the error even if it comes before they begin.
    content.on('error', () => undefined).once('close', () => body.destroy());
    this.watch.run(() => finished(body)).catch((error: unknown) => content.destroy(storeFault(error)));
    return content;
  }

  private async headBucket(abortSignal: AbortSignal): Promise<void> {
    await this.client.send(new HeadBucketCommand({ Bucket: this.bucket }), { abortSignal });
  }

  private async ensureBucket(abortSignal: AbortSignal): Promise<void> {
    try {
      await this.headBucket(abortSignal);
    } catch (error) {
      if (!(error instanceof NotFound)) throw error;
      await this.client
        .send(new CreateBucketCommand({ Bucket: this.bucket }), { abortSignal })
        .catch((refusal: unknown) =>
          // Another process that started with us may have been first; stores word that in different ways.
          this.headBucket(abortSignal).catch(() => {
            throw refusal;
          }),
        );
    }
  }
}
