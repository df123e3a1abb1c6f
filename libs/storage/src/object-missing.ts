/** The store works, and has nothing under the key. Asking again will not help. */
export class ObjectMissing extends Error {
  override readonly name = ObjectMissing.name;

  constructor(readonly key: string) {
    super(`The store has no object ${key}`);
  }
}
