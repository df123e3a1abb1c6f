import { resolve } from 'node:path';
import { z } from 'zod';
import type { DirectoryConfig } from '../config.js';
import { isAddress, list, positiveNumber, url } from './values.js';

function distinguishedName(example: string): z.ZodString {
  return z.string().regex(/^[a-z]+ *=./i, `must be a distinguished name such as ${example}`);
}

export const directorySettings = z.object({
  AD_API_URL: url('https://host/api/auth/login', 'http', 'https').optional(),

  LDAP_URL: url('ldaps://dc1.example.com', 'ldap', 'ldaps').optional(),
  LDAP_STARTTLS: z.stringbool('must be true or false').default(true),
  LDAP_BASE_DN: distinguishedName('DC=example,DC=com').optional(),
  LDAP_DOMAIN: z
    .string()
    .toLowerCase()
    .regex(/^[\p{L}\p{N}._-]+$/u, 'must be a domain such as example.com')
    .optional(),
  LDAP_BIND_DN: z.string().optional(),
  LDAP_BIND_PASSWORD: z.string().optional(),
  LDAP_USER_DN: z
    .string()
    .includes('{user}', 'must hold {user}, as in uid={user},ou=people,dc=example,dc=com')
    .optional(),
  LDAP_USER_FILTER: z.string().optional(),
  LDAP_ADMIN_GROUP: distinguishedName('CN=Admins,OU=Groups,DC=example,DC=com').optional(),

  DIRECTORY_ADMINS: list(isAddress, 'must be e-mail addresses, separated by commas').default([]),
  DIRECTORY_CA_FILE: z.string().optional(),
  DIRECTORY_TIMEOUT_SECONDS: positiveNumber(60).default(5),
});

type Settings = z.output<typeof directorySettings>;

export function directoryConfig(settings: Settings): DirectoryConfig | undefined {
  const server = serverConfig(settings);
  return (
    server && {
      server,
      caFile: settings.DIRECTORY_CA_FILE && resolve(settings.DIRECTORY_CA_FILE),
      timeoutMs: settings.DIRECTORY_TIMEOUT_SECONDS * 1000,
      admins: settings.DIRECTORY_ADMINS,
    }
  );
}

function serverConfig(settings: Settings): DirectoryConfig['server'] | undefined {
  if (settings.AD_API_URL) return { kind: 'ad-api', url: settings.AD_API_URL };
  const { LDAP_URL, LDAP_BASE_DN: baseDn, LDAP_BIND_DN: dn, LDAP_BIND_PASSWORD: password } = settings;
  if (!LDAP_URL || !baseDn) return undefined;

  const { protocol, host } = new URL(LDAP_URL);
  const upgrade = settings.LDAP_STARTTLS ? 'starttls' : 'none';
  return {
    kind: 'ldap',
    url: `${protocol}//${host}`,
    encryption: protocol === 'ldaps:' ? 'ldaps' : upgrade,
    baseDn,
    domain: settings.LDAP_DOMAIN ?? domainOf(baseDn),
    serviceAccount: dn && password ? { dn, password } : undefined,
    userDn: settings.LDAP_USER_DN,
    userFilter: settings.LDAP_USER_FILTER,
    adminGroup: settings.LDAP_ADMIN_GROUP,
  };
}

/** `OU=Staff,DC=example,DC=com` lies in `example.com`. */
function domainOf(dn: string): string | undefined {
  return dn
    .toLowerCase()
    .match(/(?<=(?:^|,) *dc *= *)[^, ]+/g)
    ?.join('.');
}
