export type ErrorClass = new (...values: never[]) => Error;

/** Copied as it is, an error would lose its class and its fields. */
export interface SentError {
  /** Its own first, then those that it extends. */
  classes: string[];
  message: string;
  stack: string | undefined;
  fields: object;
}

export function toSent(thrown: unknown): SentError {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const classes: string[] = [];
  for (let kind = Reflect.getPrototypeOf(error); kind; kind = Reflect.getPrototypeOf(kind))
    classes.push(kind.constructor.name);
  const fields = Object.fromEntries(Object.entries(error));
  return { classes, message: error.message, stack: error.stack, fields };
}

/** As the nearest of the known classes, or else as a plain error. */
export function fromSent(
  { classes, message, stack, fields }: SentError,
  known: readonly ErrorClass[],
): Error {
  const [nearest] = classes.flatMap((name) => known.filter((one) => one.name === name));
  const error = Reflect.construct(Error, [message], nearest ?? Error);
  return Object.assign(error, nearest && fields, { stack });
}
