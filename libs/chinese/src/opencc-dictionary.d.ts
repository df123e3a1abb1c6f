declare module 'opencc-js/dict/STCharacters' {
  /** `simplified traditional|simplified traditional|…` */
  const pairs: string;
  export default pairs;
}
