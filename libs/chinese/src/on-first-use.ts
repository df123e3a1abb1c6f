/** Building a dictionary takes time and memory that a process may never need to spend. */
export function onFirstUse<Result>(build: () => (text: string) => Result): (text: string) => Result {
  let use: ((text: string) => Result) | undefined;
  return (text) => (use ??= build())(text);
}
