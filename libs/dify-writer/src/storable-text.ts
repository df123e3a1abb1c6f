/** PostgreSQL stores neither NUL nor half of a surrogate pair, and a model can produce both. */
export function storableText(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\ufffd').replaceAll('\0', '');
}
