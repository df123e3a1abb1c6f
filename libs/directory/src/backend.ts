import type { SignInName } from './sign-in-name.js';

/** Someone whose password the directory has accepted. */
export interface DirectoryPerson {
  address: string;
  /** The `user` of `DOMAIN\user`, where the directory shows it. */
  accountName: string | null;
  name: string | null;
  officeLocation: string | null;
  jobTitle: string | null;
  isAdmin: boolean;
}

/** Whoever a name stands for, before any password is sent. */
export interface Candidate {
  /** Known only where a service account can look the name up. */
  address?: string;
  /** Nothing for a wrong name or password; an `ApiError` for an account that cannot be used. */
  verify: (password: string) => Promise<DirectoryPerson | undefined>;
}

export interface CheckResult {
  proved: string[];
  warnings: string[];
}

/** One kind of directory. */
export interface Backend {
  readonly description: string;
  find: (name: SignInName) => Promise<Candidate>;
  check: () => Promise<CheckResult>;
}

export interface Transport {
  /** In PEM. They replace Node's own CAs. */
  ca: string[] | undefined;
  timeoutMs: number;
}

/** The directory gave no verdict. The message is for the operator: it says what to fix, and holds no secret. */
export class DirectoryFault extends Error {}
