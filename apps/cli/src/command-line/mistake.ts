import { StartupError } from '#libs/config';

/** A wrong command line that only the command itself can recognise. It is thrown before anything is done. */
export class Mistake extends StartupError {}
