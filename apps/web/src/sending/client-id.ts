/** Lets the server recognise a repeat. `crypto.randomUUID` does not exist over plain HTTP; this does. */
export function newClientId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
