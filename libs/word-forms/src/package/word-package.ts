import { posix } from 'node:path';
import { type Element, XMLSerializer } from '@xmldom/xmldom';
import { ApiError } from '#libs/contracts';
import { zipParts } from '#libs/word';
import { parsePart } from './parse-part.js';
import { childrenOf, documentOf, R } from './xml.js';

export const CONTENT_TYPES = '[Content_Types].xml';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const NO_RELATIONSHIPS =
  '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>';

export interface Relationship {
  id: string;
  /** The last word of its type, such as `header`. */
  kind: string;
  /** The name of a part or, when external, an address. */
  target: string;
  external: boolean;
}

interface NewPart extends Pick<Relationship, 'kind'> {
  /** Its name, from its source's folder. The `#` becomes a number that is free. */
  pattern: string;
  type: string;
  bytes: Buffer;
}

/** The parts of an Office file. One that is never opened for editing is written back byte for byte. */
export class WordPackage {
  private readonly parsed = new Map<string, Element>();
  private readonly edited = new Set<string>();
  private readonly spellings: Map<string, string>;

  constructor(private readonly files: Map<string, Buffer>) {
    this.spellings = new Map([...files.keys()].map((name) => [name.toLowerCase(), name]));
  }

  get names(): string[] {
    return [...this.files.keys()];
  }

  has(name: string): boolean {
    return this.files.has(this.spelt(name));
  }

  bytes(name: string): Buffer {
    const bytes = this.files.get(this.spelt(name));
    if (!bytes) throw new ApiError('form_damaged', { part: name });
    return bytes;
  }

  read(name: string): Element {
    const root = this.parsed.get(this.spelt(name)) ?? parsePart(name, this.bytes(name));
    this.parsed.set(this.spelt(name), root);
    return root;
  }

  edit(name: string): Element {
    this.edited.add(this.spelt(name));
    return this.read(name);
  }

  contentType(name: string): string | undefined {
    const entries = childrenOf(this.read(CONTENT_TYPES));
    const having = (key: string, value: string): Element | undefined =>
      entries.find((entry) => entry.getAttribute(key)?.toLowerCase() === value.toLowerCase());
    const entry = having('PartName', `/${name}`) ?? having('Extension', name.split('.').at(-1) ?? '');
    return entry?.getAttribute('ContentType') ?? undefined;
  }

  /** Those of a part or, for `''`, of the package. */
  relationships(source: string): Relationship[] {
    if (!this.has(relationshipsPart(source))) return [];
    return childrenOf(this.read(relationshipsPart(source))).map((entry) => {
      const target = entry.getAttribute('Target') ?? '';
      const external = entry.getAttribute('TargetMode') === 'External';
      return {
        id: entry.getAttribute('Id') ?? '',
        kind: posix.basename(entry.getAttribute('Type') ?? ''),
        target: external ? target : posix.resolve('/', posix.dirname(source), target).slice(1),
        external,
      };
    });
  }

  related(source: string, kind: string): string | undefined {
    return this.relationships(source).find((entry) => entry.kind === kind && !entry.external)?.target;
  }

  /** Gives the id by which `source` refers to the new part. */
  add(source: string, { kind, pattern, type, bytes }: NewPart): string {
    const ids = new Set(this.relationships(source).map(({ id }) => id));
    const candidate = (number: number): { id: string; target: string; name: string } => {
      const target = pattern.replace('#', String(number));
      return { id: `rId${number}`, target, name: posix.join(posix.dirname(source), target) };
    };
    let number = ids.size + 1;
    while (ids.has(candidate(number).id) || this.has(candidate(number).name)) number++;
    const { id, target, name } = candidate(number);

    this.files.set(name, bytes);
    this.addEntry(CONTENT_TYPES, 'Override', { PartName: `/${name}`, ContentType: type });
    const list = relationshipsPart(source);
    if (!this.has(list)) this.files.set(list, Buffer.from(NO_RELATIONSHIPS));
    this.addEntry(list, 'Relationship', { Id: id, Type: `${R}/${kind}`, Target: target });
    return id;
  }

  pack(): Buffer {
    const parts = new Map(this.files);
    for (const name of this.edited)
      parts.set(name, Buffer.from(DECLARATION + new XMLSerializer().serializeToString(this.read(name))));
    return zipParts(parts);
  }

  private addEntry(part: string, name: string, attributes: Record<string, string>): void {
    const list = this.edit(part);
    const entry = documentOf(list).createElementNS(
      list.namespaceURI,
      list.prefix ? `${list.prefix}:${name}` : name,
    );
    for (const [key, value] of Object.entries(attributes)) entry.setAttribute(key, value);
    list.appendChild(entry);
  }

  /** The names of parts are compared without regard to case. */
  private spelt(name: string): string {
    return this.spellings.get(name.toLowerCase()) ?? name;
  }
}

function relationshipsPart(source: string): string {
  return posix.join(posix.dirname(source), '_rels', `${posix.basename(source)}.rels`);
}
