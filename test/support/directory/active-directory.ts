import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { BerReader, BerWriter, FilterParser, ProtocolOperation, SearchFilter } from 'ldapts';

const BASE = 'DC=corp,DC=example';
const IN_CHAIN = '1.2.840.113556.1.4.1941';
const ROOT = {
  dn: '',
  objectClass: 'top',
  namingContexts: BASE,
  supportedCapabilities: '1.2.840.113556.1.4.800',
};

/** `state` is the Windows error that a bind meets, such as 775. The password is `pw <sAMAccountName>`. */
type Entry = { dn: string; state?: string } & Record<string, string | string[]>;

/**
 * Stands in for what Active Directory does and slapd does not: binds by `user@domain` and `DOMAIN\user`, Windows errors
 * in a refusal, and membership at any depth. `OTHER\user` is a trusted domain's user, whose password is `other`.
 */
export async function startActiveDirectory(entries: Entry[]) {
  function refusalOf(name: string, password: string) {
    if (name.startsWith('other\\')) return password === 'other' ? undefined : '52e';
    const entry = entries.find(({ dn, sAMAccountName: user, userPrincipalName }) =>
      [dn, userPrincipalName, `CORP\\${user}`, `${user}@corp.example`].some((known) => same(known, name)),
    );
    if (entry?.state === '775') return entry.state;
    return entry && password === `pw ${entry.sAMAccountName}` ? entry.state : '52e';
  }

  function holds(group: Entry | undefined, dn: string): boolean {
    return valuesOf(group, 'member').some(
      (member) =>
        same(member, dn) ||
        holds(
          entries.find((entry) => entry.dn === member),
          dn,
        ),
    );
  }

  /** ldapts can write every filter, but misreads a test of presence. */
  function readFilter(request: BerReader): (entry: Entry) => boolean {
    const type = request.peek()!;
    if (type === SearchFilter.present) {
      const attribute = request.readString(type)!;
      return (entry) => valuesOf(entry, attribute).length > 0;
    }
    if (type === SearchFilter.and || type === SearchFilter.or) {
      request.readSequence();
      const end = request.offset + request.length;
      const parts: ((entry: Entry) => boolean)[] = [];
      while (request.offset < end) parts.push(readFilter(request));
      return (entry) => parts[type === SearchFilter.and ? 'every' : 'some']((matches) => matches(entry));
    }
    const { attribute, value, rule, matchType } = FilterParser.parse(request) as any;
    return type === SearchFilter.equalityMatch
      ? (entry) => valuesOf(entry, attribute).some((held) => same(held, value))
      : (entry) => rule === IN_CHAIN && matchType === 'member' && holds(entry, value);
  }

  const server = createServer((socket) => {
    let isBound = false;
    socket.on('error', () => undefined);
    // The client waits for each answer, so a chunk is one request.
    socket.on('data', (bytes) => {
      const request = new BerReader(bytes);
      request.readSequence();
      const id = request.readInt()!;
      const operation = request.readSequence();
      if (operation === ProtocolOperation.LDAP_REQ_BIND) {
        request.readInt();
        const refusal = refusalOf(request.readString()!, request.readString(0x80)!);
        isBound = !refusal;
        const reason = `80090308: LdapErr: DSID-0C09044E, comment: AcceptSecurityContext error, data ${refusal}, v4563\0`;
        socket.write(result(id, ProtocolOperation.LDAP_RES_BIND, refusal ? 49 : 0, refusal ? reason : ''));
      } else if (operation === ProtocolOperation.LDAP_REQ_SEARCH) {
        const { base, isSubtree } = readScope(request);
        if (!isBound && base !== '')
          return void socket.write(result(id, ProtocolOperation.LDAP_RES_SEARCH, 1));
        const found = [ROOT, ...entries]
          .filter(({ dn }) => same(dn, base) || (isSubtree && dn.endsWith(base)))
          .filter(readFilter(request));
        socket.write(
          Buffer.concat([
            ...found.map((entry) => encode(id, entry)),
            result(id, ProtocolOperation.LDAP_RES_SEARCH, 0),
          ]),
        );
      }
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    settings: {
      LDAP_URL: `ldap://127.0.0.1:${(server.address() as AddressInfo).port}`,
      LDAP_STARTTLS: 'false',
      LDAP_BASE_DN: BASE,
    },
    close: () => once(server.close(), 'close'),
  };
}

function same(one: unknown, other: string) {
  return typeof one === 'string' && one.toLowerCase() === other.toLowerCase();
}

function valuesOf(entry: Entry | undefined, attribute: string) {
  return Object.entries(entry ?? {}).flatMap(([name, values]) => (same(name, attribute) ? values : []));
}

function readScope(request: BerReader) {
  const [base, scope] = [request.readString()!, request.readEnumeration()];
  // Aliases, the two limits, and whether values are wanted.
  request.readEnumeration();
  request.readInt();
  request.readInt();
  request.readBoolean();
  return { base, isSubtree: scope === 2 };
}

function message(id: number, operation: number, write: (writer: BerWriter) => void) {
  const writer = new BerWriter();
  writer.startSequence();
  writer.writeInt(id);
  writer.startSequence(operation);
  write(writer);
  writer.endSequence();
  writer.endSequence();
  return writer.buffer;
}

function result(id: number, operation: number, code: number, reason = '') {
  return message(id, operation, (writer) => {
    writer.writeEnumeration(code);
    writer.writeStringArray(['', reason]);
  });
}

function encode(id: number, { dn, ...attributes }: Entry) {
  return message(id, ProtocolOperation.LDAP_RES_SEARCH_ENTRY, (writer) => {
    writer.writeString(dn);
    writer.startSequence();
    for (const [name, values] of Object.entries(attributes)) {
      writer.startSequence();
      writer.writeString(name);
      writer.startSequence(0x31);
      writer.writeStringArray([values].flat());
      writer.endSequence();
      writer.endSequence();
    }
    writer.endSequence();
  });
}
