/** What went wrong, in one line for an operator. */
export function reasonOf(error: unknown): string {
  // A host with several addresses fails once for each, under an error with no message.
  if (error instanceof AggregateError && !error.message) return reasonOf(error.errors[0]);
  return error instanceof Error ? error.message || error.name : String(error);
}
