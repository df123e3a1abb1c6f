import type { Redis } from 'ioredis';

/** Pub/sub ignores Redis's database number; two installations kept apart by it must not hear each other. */
export function redisChannelPrefix(redis: Redis): string {
  return `task-reporter:${redis.options.db ?? 0}`;
}
