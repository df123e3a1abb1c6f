const MAX_LENGTH = 100;
const MAX_LISTED = 20;

/** Text from a file, on one line and with nothing that a terminal would obey. */
export function shown(text: string): string {
  const characters = Array.from(withoutControls(text).trim());
  return characters.slice(0, MAX_LENGTH).join('') + (characters.length > MAX_LENGTH ? '…' : '');
}

export function withoutControls(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}]+/gu, ' ');
}

export function listed(heading: string, lines: string[]): string {
  const rest = lines.length > MAX_LISTED ? [`and ${lines.length - MAX_LISTED} more`] : [];
  return [heading, ...lines.slice(0, MAX_LISTED), ...rest].join('\n  ');
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
