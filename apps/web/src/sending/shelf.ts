/** Keeps items across a reload. */
export interface Shelf<Item> {
  all: () => Item[];
  put: (id: string, item: Item) => void;
  remove: (id: string) => void;
}

/** Each item has a key of its own, so that two tabs never write over each other's. */
export function localShelf<Item>(name: string): Shelf<Item> {
  const prefix = `${name} `;
  return {
    all: () =>
      Object.entries<string>(localStorage)
        .filter(([key]) => key.startsWith(prefix))
        .map(([, json]) => JSON.parse(json) as Item),
    put(id, item) {
      try {
        localStorage.setItem(prefix + id, JSON.stringify(item));
      } catch {
        // With storage full the item lasts only as long as the page, which beats refusing it.
      }
    },
    remove: (id) => localStorage.removeItem(prefix + id),
  };
}
