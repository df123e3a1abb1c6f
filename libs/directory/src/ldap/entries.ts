import {
  AndFilter,
  type Client,
  type Entry,
  EqualityFilter,
  ExtensibleFilter,
  type Filter,
  FilterParser,
  InvalidDNSyntaxError,
  NoSuchObjectError,
  OrFilter,
  ResultCodeError,
  type SearchOptions,
} from 'ldapts';
import { type LdapConfig, StartupError } from '#libs/config';
import { ApiError } from '#libs/contracts';
import { DirectoryFault, type DirectoryPerson } from '../backend.js';
import { asAddress, asDetail } from '../person-fields.js';
import type { SignInName } from '../sign-in-name.js';

const NAME_ATTRIBUTES = ['sAMAccountName', 'uid'];
const ADDRESS_ATTRIBUTES = ['mail', 'userPrincipalName'];
const DETAIL_ATTRIBUTES = ['displayName', 'cn', 'physicalDeliveryOfficeName', 'title'];

/** An account name leaves out Active Directory's contacts, which are persons with an address too. */
const ACCOUNTS = '(&(objectClass=person)(|(sAMAccountName=*)(uid=*)))';

/** Active Directory's "member at any depth". Other servers take it as no match. */
const IN_CHAIN = '1.2.840.113556.1.4.1941';

/** What Active Directory answers for a base outside its domain. */
const REFERRAL = 10;

export type Account = Omit<DirectoryPerson, 'address' | 'isAdmin'> & {
  dn: string;
  address: string | undefined;
};

/** Reads people and groups. Filters are built as objects, so what someone typed is only ever a value. */
export class Entries {
  private readonly mayUse: Filter[];

  constructor(private readonly config: LdapConfig) {
    const { userFilter } = config;
    this.mayUse = [FilterParser.parseString(ACCOUNTS), ...(userFilter ? [parseUserFilter(userFilter)] : [])];
  }

  async accountNamed(client: Client, { text, user, form }: SignInName): Promise<Account | undefined> {
    let found = form === 'address' ? await this.accounts(client, anyOf(ADDRESS_ATTRIBUTES, text)) : [];
    if (found.length === 0 && (form !== 'address' || text === this.addressInDomain(user))) {
      found = await this.accounts(client, anyOf(NAME_ATTRIBUTES, user));
    }
    if (found.length > 1) throw new ApiError('directory_account_ambiguous');
    return found[0];
  }

  /** The address is the account here, so two people who share one would each be signed in as the other. */
  async isAddressShared(client: Client, dn: string, address: string): Promise<boolean> {
    const user = address.slice(0, address.indexOf('@'));
    const filters = [anyOf(ADDRESS_ATTRIBUTES, address), anyOf(NAME_ATTRIBUTES, user)];
    const found = await this.accounts(client, new OrFilter({ filters }));
    return found.some((other) => other.address === address && other.dn !== dn);
  }

  async hasAccounts(client: Client): Promise<boolean> {
    return (await this.accounts(client)).length > 0;
  }

  async isInGroup(client: Client, group: string, { dn, accountName }: Account): Promise<boolean> {
    const filters = [
      anyOf(['member', 'uniqueMember'], dn),
      new ExtensibleFilter({ matchType: 'member', rule: IN_CHAIN, value: dn }),
      ...(accountName ? [anyOf(['memberUid'], accountName)] : []),
    ];
    const options = { scope: 'base' as const, filter: new OrFilter({ filters }), attributes: ['cn'] };
    return (await search(client, group, 'LDAP_ADMIN_GROUP', options)).length > 0;
  }

  async hasMembers(client: Client, group: string): Promise<boolean> {
    const filter = '(|(member=*)(uniqueMember=*)(memberUid=*))';
    return (
      (await search(client, group, 'LDAP_ADMIN_GROUP', { scope: 'base', filter, attributes: ['cn'] }))
        .length > 0
    );
  }

  private async accounts(client: Client, ...filters: Filter[]): Promise<Account[]> {
    const entries = await search(client, this.config.baseDn, 'LDAP_BASE_DN', {
      scope: 'sub',
      filter: new AndFilter({ filters: [...this.mayUse, ...filters] }),
      attributes: [...NAME_ATTRIBUTES, ...ADDRESS_ATTRIBUTES, ...DETAIL_ATTRIBUTES],
      sizeLimit: 10,
    });
    return entries.map((entry) => this.accountOf(entry));
  }

  private accountOf(entry: Entry): Account {
    const values = (...attributes: string[]): unknown[] => attributes.flatMap((name) => [entry[name]].flat());
    const detail = (...attributes: string[]): string | null =>
      values(...attributes)
        .map(asDetail)
        .find(Boolean) ?? null;
    const accountName = detail(...NAME_ATTRIBUTES)?.toLowerCase() ?? null;
    const addresses = [...values(...ADDRESS_ATTRIBUTES), accountName && this.addressInDomain(accountName)];
    return {
      dn: entry.dn,
      address: addresses.map(asAddress).find(Boolean),
      accountName,
      name: detail('displayName', 'cn'),
      officeLocation: detail('physicalDeliveryOfficeName'),
      jobTitle: detail('title'),
    };
  }

  private addressInDomain(user: string): string | undefined {
    return this.config.domain && `${user}@${this.config.domain}`;
  }
}

function anyOf(attributes: string[], value: string): Filter {
  return new OrFilter({ filters: attributes.map((attribute) => new EqualityFilter({ attribute, value })) });
}

function parseUserFilter(text: string): Filter {
  try {
    return FilterParser.parseString(text);
  } catch {
    throw new StartupError('LDAP_USER_FILTER must be an LDAP filter such as (department=Production).');
  }
}

async function search(
  client: Client,
  base: string,
  setting: string,
  options: SearchOptions,
): Promise<Entry[]> {
  try {
    return (await client.search(base, options)).searchEntries;
  } catch (error) {
    const isAbsent =
      error instanceof NoSuchObjectError ||
      error instanceof InvalidDNSyntaxError ||
      (error instanceof ResultCodeError && error.code === REFERRAL);
    if (!isAbsent) throw error;
    throw new DirectoryFault(
      `The LDAP server shows no entry "${base}". Check ${setting}, and who may read it.`,
    );
  }
}
