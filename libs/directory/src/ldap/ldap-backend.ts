import type { Client } from 'ldapts';
import type { LdapConfig } from '#libs/config';
import { ApiError } from '#libs/contracts';
import {
  type Backend,
  type Candidate,
  type CheckResult,
  DirectoryFault,
  type DirectoryPerson,
  type Transport,
} from '../backend.js';
import type { SignInName } from '../sign-in-name.js';
import { bindPerson, bindService, directBindName, NEEDS_A_DN } from './binds.js';
import { withConnection } from './connection.js';
import { type Account, Entries } from './entries.js';

/** The capability by which Active Directory names itself. */
const ACTIVE_DIRECTORY = '1.2.840.113556.1.4.800';

export class LdapBackend implements Backend {
  readonly description: string;
  private readonly entries: Entries;

  constructor(
    private readonly config: LdapConfig,
    private readonly transport: Transport,
  ) {
    this.description = `LDAP at ${config.url}`;
    this.entries = new Entries(config);
  }

  async find(name: SignInName): Promise<Candidate> {
    const { serviceAccount } = this.config;
    if (!serviceAccount) return { verify: (password) => this.verifyDirectly(name, password) };

    const account = await this.connected(async (client) => {
      await bindService(client, serviceAccount);
      return this.entries.accountNamed(client, name);
    });
    return {
      address: account?.address,
      verify: (password) =>
        this.connected(async (client) => {
          if (!account || !(await bindPerson(client, account.dn, password))) return undefined;
          await bindService(client, serviceAccount);
          return this.personOf(client, account);
        }),
    };
  }

  check(): Promise<CheckResult> {
    const { encryption, serviceAccount } = this.config;
    return this.connected(async (client) => {
      if (serviceAccount) await bindService(client, serviceAccount);
      const { proved, warnings } = serviceAccount
        ? await this.checkEntries(client)
        : await this.checkDirectBind(client);
      return encryption === 'none'
        ? {
            proved: ['it answers', ...proved],
            warnings: ['Passwords travel to it in clear text. Unset LDAP_STARTTLS.', ...warnings],
          }
        : { proved: ['it answers, with a trusted certificate', ...proved], warnings };
    });
  }

  private verifyDirectly(name: SignInName, password: string): Promise<DirectoryPerson | undefined> {
    return this.connected(async (client) => {
      if (!(await bindPerson(client, directBindName(name, this.config), password))) return undefined;
      const account = await this.entries.accountNamed(client, name);
      // `OTHER\amy` of a trusted domain binds too, and the search then finds this domain's amy.
      if (!account || !(await bindPerson(client, account.dn, password))) return undefined;
      return this.personOf(client, account);
    });
  }

  private async personOf(client: Client, account: Account): Promise<DirectoryPerson> {
    const { dn, address, ...details } = account;
    if (!address) throw new ApiError('directory_address_missing');
    if (await this.entries.isAddressShared(client, dn, address))
      throw new ApiError('directory_account_ambiguous');
    const { adminGroup } = this.config;
    const isAdmin = adminGroup !== undefined && (await this.entries.isInGroup(client, adminGroup, account));
    return { ...details, address, isAdmin };
  }

  private async checkEntries(client: Client): Promise<CheckResult> {
    const { baseDn, adminGroup } = this.config;
    if (!(await this.entries.hasAccounts(client))) {
      throw new DirectoryFault(
        `The service account sees no account under "${baseDn}". Check LDAP_BASE_DN, LDAP_USER_FILTER and what it may read.`,
      );
    }
    const proved = ['the service account binds', `there are accounts under ${baseDn}`];
    if (!adminGroup) return { proved, warnings: [] };
    return (await this.entries.hasMembers(client, adminGroup))
      ? { proved: [...proved, "the administrators' group has members"], warnings: [] }
      : { proved, warnings: ['LDAP_ADMIN_GROUP shows no members, so it makes nobody an administrator.'] };
  }

  /** Before a bind, a server shows only its root entry. */
  private async checkDirectBind(client: Client): Promise<CheckResult> {
    const { baseDn, userDn } = this.config;
    const attributes = ['namingContexts', 'supportedCapabilities'];
    const [root] = (await client.search('', { scope: 'base', attributes })).searchEntries;
    const [contexts = [], capabilities = []] = attributes.map((name) =>
      [root?.[name] ?? []].flat().map(String),
    );

    if (!userDn && !capabilities.includes(ACTIVE_DIRECTORY)) throw new DirectoryFault(NEEDS_A_DN);
    const plain = (dn: string): string => `,${dn.toLowerCase().replaceAll(' ', '')}`;
    if (!contexts.some((context) => plain(baseDn).endsWith(plain(context)))) {
      throw new DirectoryFault(`LDAP_BASE_DN must lie in what the server holds: ${contexts.join('; ')}.`);
    }
    return {
      proved: [`it holds the domain of ${baseDn}`],
      warnings: ['Without a service account, only a sign-in can prove the base DN and the group.'],
    };
  }

  private connected<Result>(work: (client: Client) => Promise<Result>): Promise<Result> {
    return withConnection(this.config, this.transport, work);
  }
}
