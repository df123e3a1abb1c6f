import { connect as connectTcp, isIP, type Socket } from 'node:net';
import { Client, ResultCodeError } from 'ldapts';
import { withinTime } from '#libs/concurrency';
import type { LdapConfig } from '#libs/config';
import { ApiError } from '#libs/contracts';
import { DirectoryFault, type Transport } from '../backend.js';
import { connectionFault, trustOf } from '../transport.js';

const UNBIND_LIMIT_MS = 500;

/** `strongerAuthRequired` and `confidentialityRequired` */
const WANTS_TLS = [8, 13];

/** Runs `work` on a connection of its own, encrypted as configured, and within the time limit as a whole. */
export async function withConnection<Result>(
  { url, encryption }: LdapConfig,
  transport: Transport,
  work: (client: Client) => Promise<Result>,
): Promise<Result> {
  const host = new URL(url).hostname.replace(/^\[|\]$/g, '');
  const tlsOptions = { ...trustOf(transport), host, servername: isIP(host) ? undefined : host };
  let socket: Socket | undefined;
  const client = new Client({
    url,
    connectTimeout: transport.timeoutMs,
    tlsOptions: encryption === 'ldaps' ? tlsOptions : undefined,
    // After a lost connection ldapts would open another, without StartTLS, and send the password over that.
    createConnection: ((port: number) => {
      if (socket) throw new Error('The server closed the connection');
      return (socket = connectTcp(port, host));
    }) as typeof connectTcp,
  });

  const talk = async (): Promise<Result> => {
    if (encryption === 'starttls') await client.startTLS(tlsOptions).catch(refuseClearText);
    return work(client);
  };
  try {
    return await withinTime(transport.timeoutMs, talk());
  } catch (error) {
    if (error instanceof ApiError || error instanceof DirectoryFault) throw error;
    throw error instanceof ResultCodeError ? serverFault(error) : connectionFault(error, url, 'LDAP_URL');
  } finally {
    void withinTime(UNBIND_LIMIT_MS, client.unbind())
      .catch(() => undefined)
      .finally(() => socket?.destroy());
  }
}

function refuseClearText(error: unknown): never {
  if (!(error instanceof ResultCodeError)) throw error;
  throw new DirectoryFault(
    'The LDAP server refused StartTLS, so nothing was sent. Give it a certificate, or use ldaps:// in LDAP_URL.',
  );
}

function serverFault({ code, message }: ResultCodeError): DirectoryFault {
  const advice = WANTS_TLS.includes(code)
    ? 'It wants encryption: use ldaps:// in LDAP_URL, or unset LDAP_STARTTLS.'
    : 'Ask whoever runs it to look at its log.';
  return new DirectoryFault(`The LDAP server refused a request (${message.replaceAll('\0', '')}). ${advice}`);
}
