import type { DirectoryConfig } from '#libs/config';
import { AdApi } from './ad-api.js';
import type { Backend, Candidate, CheckResult } from './backend.js';
import { readCaFile } from './ca-file.js';
import { LdapBackend } from './ldap/ldap-backend.js';
import type { SignInName } from './sign-in-name.js';

/** Connects to nothing yet, and holds no connection between calls. */
export function openDirectory(config: DirectoryConfig | undefined): Directory | undefined {
  if (!config) return undefined;
  const { server, caFile, timeoutMs, admins } = config;
  const transport = { ca: caFile ? readCaFile(caFile) : undefined, timeoutMs };
  return new Directory(
    server.kind === 'ldap' ? new LdapBackend(server, transport) : new AdApi(server.url, transport),
    admins,
  );
}

/** The rules that hold for every kind of directory. */
export class Directory {
  constructor(
    private readonly backend: Backend,
    private readonly admins: string[],
  ) {}

  get description(): string {
    return this.backend.description;
  }

  async find(name: SignInName): Promise<Candidate> {
    const { address, verify } = await this.backend.find(name);
    return {
      address,
      verify: async (password) => {
        // LDAP takes a bind without a password for an anonymous one, and answers "success". An AD API may pass that on.
        if (!/[^\s\p{C}]/u.test(password)) return undefined;
        const person = await verify(password);
        return person && { ...person, isAdmin: person.isAdmin || this.admins.includes(person.address) };
      },
    };
  }

  /** Proves what can be proved without anyone's password, or rejects with a `DirectoryFault`. */
  check(): Promise<CheckResult> {
    return this.backend.check();
  }
}
