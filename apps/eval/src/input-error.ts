/** A mistake in the arguments or in an incident's file: printed as it is, without a stack trace. */
export class InputError extends Error {}
