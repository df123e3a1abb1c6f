import type { EntityManager } from 'typeorm';
import { ApiError } from '#libs/contracts';
import type { DirectoryPerson } from '#libs/directory';
import { changeAccount, type ChangedAccount, createAccount, lockAccount } from './account-changes.js';

/** Creates the account of someone whom the directory has accepted, or brings it up to date, and leaves it locked. */
export async function admitFromDirectory(
  manager: EntityManager,
  person: DirectoryPerson,
): Promise<ChangedAccount> {
  const { address: userId, officeLocation, jobTitle, isAdmin } = person;
  const columns = {
    officeLocation,
    jobTitle,
    isAdmin,
    // An answer that leaves out a name does not erase the one that is known.
    displayName: person.name ?? undefined,
    directoryName: person.accountName ?? undefined,
  };
  await createAccount(manager, null, {
    ...columns,
    userId,
    displayName: person.name ?? userId,
    source: 'directory',
  });

  const user = await lockAccount(manager, userId);
  if (user.source !== 'directory') throw new ApiError('local_account_exists');
  return changeAccount(manager, null, user, columns);
}
