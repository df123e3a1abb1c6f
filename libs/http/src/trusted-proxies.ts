import { randomUUID } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { BlockList, isIP } from 'node:net';

/** Fits UUIDs and the ids of nginx and of tracing systems, and nothing that could forge a log line. */
const SANE_REQUEST_ID = /^[\w.:=+/@-]{8,128}$/;

/** What a request says of its way here is believed only when it comes from one of `TRUSTED_PROXIES`. */
export class TrustedProxies {
  private readonly list = new BlockList();

  constructor(addressesAndSubnets: string[]) {
    for (const entry of addressesAndSubnets) {
      const [address = '', bits] = entry.split('/');
      if (bits) this.list.addSubnet(address, Number(bits), familyOf(address));
      else this.list.addAddress(address, familyOf(address));
    }
  }

  /** Leaves `Host` as the client sent it, and `X-Forwarded-Proto` only where it is true. Says who is calling. */
  admit(headers: IncomingHttpHeaders, remoteAddress = ''): { request_id: string; address: string } {
    const peer = bareAddress(remoteAddress);
    const forwarded = (name: string): string[] =>
      this.includes(peer) ? (String(headers[name] ?? '').match(/[^,\s][^,]*/g) ?? []) : [];

    headers.host = forwarded('x-forwarded-host')[0]?.trim() ?? headers.host;
    headers['x-forwarded-proto'] = forwarded('x-forwarded-proto')[0]?.trim().toLowerCase();
    const [givenId = ''] = forwarded('x-request-id');
    return {
      request_id: SANE_REQUEST_ID.test(givenId) ? givenId : randomUUID(),
      address: this.clientAmong(peer, forwarded('x-forwarded-for').map(bareAddress)),
    };
  }

  /** Each proxy appends whom it heard from; what lies before the first stranger is that stranger's own word. */
  private clientAmong(peer: string, hops: string[]): string {
    let client = peer;
    for (const hop of hops.toReversed()) {
      if (!this.includes(client) || !isIP(hop)) break;
      client = hop;
    }
    return client;
  }

  private includes(address: string): boolean {
    return isIP(address) !== 0 && this.list.check(address, familyOf(address));
  }
}

/** `TrustedProxies` has removed the header from every request but a trusted proxy's. */
export function cameOverTls(headers: IncomingHttpHeaders): boolean {
  return headers['x-forwarded-proto'] === 'https';
}

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIP(address) === 6 ? 'ipv6' : 'ipv4';
}

/** IIS adds the client's port, which would make every connection another client. */
function bareAddress(text: string): string {
  return text
    .trim()
    .replace(/^\[(.*)\](:\d+)?$/, '$1')
    .replace(/^(?:::ffff:)?([\d.]+)(:\d+)?$/i, '$1');
}
