// The package's own types import each other without extensions, which `nodenext` cannot follow.

declare module 'opencc-js/cn2t' {
  export function Converter(locales: { from: 'cn'; to: 'tw' }): (text: string) => string;
}

declare module 'opencc-js/t2cn' {
  export function Converter(locales: { from: 'tw'; to: 'cn' }): (text: string) => string;
}

declare module 'opencc-js/dict/STCharacters' {
  /** `simplified traditional|simplified traditional|…` */
  const pairs: string;
  export default pairs;
}
