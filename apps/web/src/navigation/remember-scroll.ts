const offsets = new Map<string, number>();

/** For a `ref`: puts a scrolling element back where the last one of that name was left. */
export function rememberScroll(name: string, element: HTMLElement): () => void {
  element.scrollTop = offsets.get(name) ?? 0;
  return () => void offsets.set(name, element.scrollTop);
}
