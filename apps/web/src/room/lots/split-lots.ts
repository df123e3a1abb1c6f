/** The LOT numbers in a typed list or a pasted spreadsheet column. */
export function splitLots(text: string): string[] {
  return [...new Set(text.split(/[\s,;，；、]+/).filter(Boolean))];
}
