import { unescape } from 'node:querystring';
import type { Config } from '#libs/config';

/** A URL without its account, password or query. */
export function addressOf(url: string): string {
  const { protocol, host, pathname } = new URL(url);
  return `${protocol}//${host}${pathname.replace(/\/$/, '')}`;
}

/** For another program's error, which may quote what it was sent. */
export function withoutSecrets(text: string, { databaseUrl, redisUrl, s3, dify }: Config): string {
  const inUrls = [databaseUrl, redisUrl, s3?.endpoint, dify?.baseUrl].map(
    (url) => url && new URL(url).password,
  );
  return [...inUrls, ...inUrls.map((password) => password && unescape(password)), s3?.secretKey, dify?.apiKey]
    .filter((secret): secret is string => Boolean(secret))
    .reduce((rest, secret) => rest.replaceAll(secret, '[secret]'), text);
}
