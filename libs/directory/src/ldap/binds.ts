import { type Client, InvalidCredentialsError, InvalidDNSyntaxError } from 'ldapts';
import type { LdapConfig } from '#libs/config';
import { ApiError, type ErrorCode } from '#libs/contracts';
import { DirectoryFault } from '../backend.js';
import type { SignInName } from '../sign-in-name.js';

/** Active Directory answers "invalid credentials" to all of these, with the Windows error after `data`. */
const ACCOUNT_STATES: Record<string, ErrorCode> = {
  '530': 'directory_account_disabled', // not at this hour
  '531': 'directory_account_disabled', // not from this machine
  '532': 'directory_password_expired',
  '533': 'directory_account_disabled',
  '701': 'directory_account_disabled', // the account has expired
  '773': 'directory_password_expired', // it must be changed first
  '775': 'directory_account_locked',
};

export const NEEDS_A_DN =
  'This server is not Active Directory, and binds only by DN. Set LDAP_BIND_DN and LDAP_BIND_PASSWORD, or LDAP_USER_DN.';

/** Whether the password is right. */
export async function bindPerson(client: Client, name: string, password: string): Promise<boolean> {
  try {
    await client.bind(name, password);
    return true;
  } catch (error) {
    if (error instanceof InvalidDNSyntaxError) throw new DirectoryFault(NEEDS_A_DN);
    if (!(error instanceof InvalidCredentialsError)) throw error;
    const refusal = ACCOUNT_STATES[/\bdata (\w+)/.exec(error.message)?.[1] ?? ''];
    if (refusal) throw new ApiError(refusal);
    return false;
  }
}

/** A refusal here is the operator's to mend, and must not reach someone as their own wrong password. */
export async function bindService(
  client: Client,
  { dn, password }: { dn: string; password: string },
): Promise<void> {
  try {
    await client.bind(dn, password);
  } catch (error) {
    if (!(error instanceof InvalidCredentialsError || error instanceof InvalidDNSyntaxError)) throw error;
    throw new DirectoryFault(
      'The LDAP server refused the service account. Check LDAP_BIND_DN and LDAP_BIND_PASSWORD (in .env, a value with # needs quotes), and that the account is not locked or expired.',
    );
  }
}

/** The name to bind with when no service account can look up a DN. */
export function directBindName({ text, user, form }: SignInName, { userDn, domain }: LdapConfig): string {
  if (userDn) return userDn.replaceAll('{user}', () => user.replace(/[\\,+"<>;=#]/g, '\\$&'));
  return form === 'bare' && domain ? `${user}@${domain}` : text;
}
