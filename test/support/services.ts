import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import S3rver from 's3rver';
import { EmbeddedPostgres } from '#libs/database';
import { eventually } from './eventually.js';
import { reservePort } from './ports.js';
import { temporaryFolder } from './server.js';

/** A real Redis that keeps nothing, so that a restart is a loss of everything in it. */
export async function startRedis(program: string, port?: number) {
  port ??= await reservePort();
  const redis = spawn(program, ['--port', String(port), '--bind', '127.0.0.1', '--save', '']);
  const exited = once(redis, 'exit');
  let output = '';
  redis.stdout.on('data', (text) => (output += text));
  await eventually('Redis', () => output.includes('Ready to accept connections'));
  return {
    port,
    settings: { REDIS_URL: `redis://127.0.0.1:${port}` },
    async close() {
      redis.kill('SIGKILL');
      await exited;
    },
  };
}

/** s3rver stands in for S3. */
export async function startS3() {
  const directory = temporaryFolder();
  const s3 = new S3rver({ address: '127.0.0.1', port: 0, silent: true, directory });
  const { port } = await s3.run();
  return {
    directory,
    settings: { S3_ENDPOINT: `http://127.0.0.1:${port}`, S3_ACCESS_KEY: 'S3RVER', S3_SECRET_KEY: 'S3RVER' },
    async close() {
      await s3.close();
      rmSync(directory, { recursive: true, force: true });
    },
  };
}

/** A PostgreSQL that the product does not manage, and reaches only by `DATABASE_URL`. */
export async function startPostgres() {
  const folder = temporaryFolder();
  const postgres = await EmbeddedPostgres.start(folder);
  return {
    settings: { DATABASE_URL: postgres.url },
    async close() {
      await postgres.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
