import { fold } from '../text/fold.js';
import { anyOf, pattern } from '../text/patterns.js';
import { JOB_WORDS, SURNAMES, TITLE } from './names.js';

const TITLED = new RegExp(`^(.)(${TITLE})$`, 'u');
const NOT_NICKNAMES = /^(?:小[时心组量于批包孔幅]|老[化旧板])$/;
const HAN_JOB = /^(?:品保|品管|设备|制程|生管|厂务|仓库|仓管|采购|维修|工程|生产|业务|夜班|日班|早班)/;

/** The people of a room, under every name by which they may be called. */
export class Roster {
  /** Finds any alias. */
  readonly aliases: RegExp;
  private readonly byAlias = new Map<string, string[]>();
  private readonly bySurname = new Map<string, string[]>();
  private readonly titles = new Map<string, string>();

  constructor(displayNames: Iterable<string>) {
    const people = [...new Set(displayNames)].map((person) => ({ person, name: fold(person).text.trim() }));
    for (const { person, name } of people) this.enrol(person, name);
    // Whoever is called exactly this is meant, though it could be short for someone else.
    for (const { name } of people)
      this.byAlias.set(
        name,
        people.filter((other) => other.name === name).map(({ person }) => person),
      );
    this.byAlias.delete('');
    const any = anyOf([...this.byAlias.keys()].filter((alias) => !alias.includes('\n')));
    this.aliases = pattern`(?:(?<![a-z])|(?![a-z]))${any}(?!(?<=[a-z])(?:[a-z]|-?\d))`;
  }

  called(alias: string): string[] {
    return this.byAlias.get(alias) ?? [];
  }

  /** 王課長 may be any 王, except one who is known only as 王經理. */
  surnamed(surname: string, title?: string): string[] {
    return (this.bySurname.get(surname) ?? []).filter((person) => {
      const own = this.titles.get(person);
      return own === undefined || title === undefined || own.startsWith(title) || title.startsWith(own);
    });
  }

  private enrol(person: string, name: string): void {
    const add = (index: Map<string, string[]>, keys: string[]): void => {
      for (const key of keys) index.set(key, [...new Set([...(index.get(key) ?? []), person])]);
    };
    const words = (name.match(/\p{sc=Latin}{2,}(?:['-]\p{sc=Latin}+)*/gu) ?? []).filter(
      (word) => !JOB_WORDS.has(word),
    );
    add(this.byAlias, words.length > 1 ? [...words, words.join(' '), words.toReversed().join(' ')] : words);

    for (const run of name.match(/\p{sc=Han}{2,}/gu) ?? []) {
      const han = run.replace(HAN_JOB, '');
      if (han.length < 2) continue;
      const title = TITLED.exec(han)?.[2];
      if (title) this.titles.set(person, title);
      const isNickname = /^[阿小老]/.test(han);
      const surname = han.charAt(isNickname ? 1 : 0);
      if (!isNickname || SURNAMES.has(surname))
        add(this.bySurname, [surname, ...(SURNAMES.get(surname) ?? [])]);
      add(this.byAlias, [han, ...(title ? [] : shortFormsOf(han))]);
    }
  }
}

function shortFormsOf(name: string): string[] {
  const [surname, last] = [name.charAt(0), name.slice(-1)];
  const given = name.length > 2 ? [name.slice(-2), `阿${name.charAt(1)}`] : [];
  return [
    ...given,
    `阿${last}`,
    `小${last}`,
    `${last}哥`,
    `${last}姐`,
    `小${surname}`,
    `老${surname}`,
  ].filter((form) => !NOT_NICKNAMES.test(form));
}
