/** Runs the tasks of one key one after another, in the order asked. Other keys do not wait. */
export class Turns {
  private readonly lastInLine = new Map<string, Promise<unknown>>();

  take<Result>(key: string, task: () => Promise<Result>): Promise<Result> {
    const result = (this.lastInLine.get(key) ?? Promise.resolve()).then(task);
    const leave = (): void => {
      if (this.lastInLine.get(key) === done) this.lastInLine.delete(key);
    };
    const done = result.then(leave, leave);
    this.lastInLine.set(key, done);
    return result;
  }
}
