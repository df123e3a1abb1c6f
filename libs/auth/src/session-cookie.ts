import type { IncomingHttpHeaders } from 'node:http';
import { parse } from 'cookie';
import type { Response } from 'express';
import type { Session } from '#libs/contracts';
import { cameOverTls } from '#libs/http';

/** Browsers share a host's cookies between its ports; two instances side by side must not sign each other out. */
function cookieName({ host = '' }: IncomingHttpHeaders): string {
  return `task_reporter${/:(\d+)$/.exec(host)?.[0].replace(':', '_') ?? ''}`;
}

export function cookieToken(headers: IncomingHttpHeaders): string | undefined {
  return parse(headers.cookie ?? '')[cookieName(headers)];
}

export function setSessionCookie(response: Response, { token, expires_at }: Session): void {
  const { headers } = response.req;
  response.cookie(cookieName(headers), token, {
    httpOnly: true,
    sameSite: 'lax',
    // Many plants serve plain HTTP, where a Secure cookie would never come back.
    secure: cameOverTls(headers) || headers.origin?.startsWith('https:'),
    // A duration rather than a date, because a shop-floor computer's clock may be wrong.
    maxAge: Date.parse(expires_at) - Date.now(),
  });
}

export function clearSessionCookie(response: Response): void {
  response.clearCookie(cookieName(response.req.headers));
}

/** Browsers leave `Origin` out of a same-origin GET, such as the socket's first poll, but send `Referer`. */
export function isFromOurOrigin(headers: IncomingHttpHeaders): boolean {
  const page = URL.parse(headers.origin ?? headers.referer ?? '');
  if (!page || (cameOverTls(headers) && page.protocol !== 'https:')) return false;
  // Parsed alike, since a proxy may spell out the default port.
  return page.host === URL.parse(`${page.protocol}//${headers.host ?? ''}`)?.host;
}
