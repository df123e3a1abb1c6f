import { type ChildProcess, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Attribute, Change, Client } from 'ldapts';
import { eventually } from '../eventually.js';
import { reservePort } from '../ports.js';
import { temporaryFolder } from '../server.js';
import { systemProgram } from '../system-programs.js';
import { type Certificates, makeCertificates } from './certificates.js';

const SUFFIX = 'dc=plant,dc=example';
const MANAGER = `cn=manager,${SUFFIX}`;
const READER = `cn=reader,${SUFFIX}`;

/** Debian keeps slapd in /usr/sbin, which is not on an ordinary user's PATH. */
export function slapdPrograms() {
  const slapd = systemProgram('slapd', ['slapd', '../sbin/slapd']);
  const openssl = systemProgram('openssl');
  return slapd && openssl ? { slapd, openssl } : undefined;
}

/** Debian's OpenLDAP, with a configuration and a database of its own. */
export class Slapd {
  readonly folder = temporaryFolder();
  readonly certificates: Certificates;
  readonly people = `ou=people,${SUFFIX}`;
  url = '';
  ldapsUrl = '';
  private log = '';
  private child: ChildProcess | undefined;

  constructor(
    private readonly programs: { slapd: string; openssl: string },
    { tls = true } = {},
  ) {
    const { server, serverKey } = (this.certificates = makeCertificates(programs.openssl, this.folder));
    writeFileSync(
      join(this.folder, 'slapd.conf'),
      [
        ...['core', 'cosine', 'inetorgperson', 'nis'].map(
          (name) => `include /etc/ldap/schema/${name}.schema`,
        ),
        'modulepath /usr/lib/ldap',
        'moduleload back_mdb',
        ...(tls ? [`TLSCertificateFile ${server}`, `TLSCertificateKeyFile ${serverKey}`] : []),
        // As Active Directory does: a bind with a name and no password succeeds.
        'allow bind_anon_dn',
        'database mdb',
        'dbnosync',
        `suffix ${SUFFIX}`,
        `rootdn ${MANAGER}`,
        'rootpw manager',
        `directory ${this.folder}`,
        'access to attrs=userPassword by anonymous auth',
        'access to * by users read by anonymous auth',
        '',
      ].join('\n'),
    );
  }

  /** For search-then-bind over StartTLS. */
  get settings() {
    return {
      LDAP_URL: this.url,
      LDAP_BASE_DN: this.people,
      LDAP_BIND_DN: READER,
      LDAP_BIND_PASSWORD: 'the service secret',
      DIRECTORY_CA_FILE: this.certificates.ca,
      DIRECTORY_TIMEOUT_SECONDS: '30',
    };
  }

  /** Also after `stop`: on the same ports, and with its entries. */
  async start() {
    const isFirst = this.url === '';
    this.url ||= `ldap://127.0.0.1:${await reservePort()}`;
    this.ldapsUrl ||= `ldaps://127.0.0.1:${await reservePort()}`;
    const args = ['-f', 'slapd.conf', '-h', `${this.url} ${this.ldapsUrl}`, '-d', 'stats'];
    const child = (this.child = spawn(this.programs.slapd, args, { cwd: this.folder }));
    child.stderr.on('data', (text) => (this.log += text));
    await eventually('slapd', () => {
      if (child.exitCode !== null) throw new Error(`slapd ended:\n${this.log}`);
      return this.manage(async () => true).catch(() => false);
    });
    if (!isFirst) return;
    await this.add(SUFFIX, { objectClass: ['dcObject', 'organization'], o: 'Plant', dc: 'plant' });
    await this.add(this.people, { objectClass: 'organizationalUnit' });
    await this.add(READER, {
      objectClass: 'person',
      sn: 'reader',
      userPassword: this.settings.LDAP_BIND_PASSWORD,
    });
  }

  async stop() {
    if (this.child?.kill()) await once(this.child, 'exit');
  }

  async close() {
    await this.stop();
    rmSync(this.folder, { recursive: true });
  }

  /** Gives the DN. The password is `pw <uid>`. */
  addPerson(uid: string, attributes: Record<string, string | string[]> = {}, rdn = `uid=${uid}`) {
    const person = { objectClass: 'inetOrgPerson', uid, cn: uid, sn: uid, userPassword: `pw ${uid}` };
    return this.add(`${rdn},${this.people}`, { ...person, ...attributes });
  }

  /** Outside the people's branch, where groups usually are. */
  addGroup(name: string, attributes: Record<string, string | string[]>) {
    return this.add(`cn=${name},${SUFFIX}`, attributes);
  }

  replace(dn: string, type: string, ...values: string[]) {
    const change = new Change({ operation: 'replace', modification: new Attribute({ type, values }) });
    return this.manage((client) => client.modify(dn, change));
  }

  /** The binds that the server logged during `work`. `ssf` is 0 for one that came in clear text. */
  async bindsDuring(work: () => Promise<unknown>) {
    const from = await this.markLog();
    await work();
    const lines = this.log
      .slice(from, await this.markLog())
      .matchAll(/BIND dn="(.*)" (?:method|mech.* ssf=(\d+))/g);
    return [...lines].map(([, dn, ssf]) => ({ dn, ssf: Number(ssf) })).filter(({ dn }) => dn !== MANAGER);
  }

  private async markLog() {
    const mark = randomUUID();
    await this.manage((client) => client.search(SUFFIX, { filter: `(cn=${mark})` }));
    await eventually("slapd's log", () => this.log.includes(mark));
    return this.log.indexOf(mark);
  }

  private async add(dn: string, attributes: Record<string, string | string[]>) {
    await this.manage((client) => client.add(dn, attributes));
    return dn;
  }

  private async manage<Result>(work: (client: Client) => Promise<Result>) {
    const client = new Client({ url: this.url });
    try {
      await client.bind(MANAGER, 'manager');
      return await work(client);
    } finally {
      await client.unbind();
    }
  }
}
