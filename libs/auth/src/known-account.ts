import type { EntityManager } from 'typeorm';
import { UserEntity } from '#libs/database';
import type { SignInName } from '#libs/directory';

/** The account that a name stands for, as far as can be told without asking the directory. */
export async function knownAccount(
  manager: EntityManager,
  typed: string,
  name: SignInName,
): Promise<UserEntity | undefined> {
  const accounts = await manager
    .createQueryBuilder(UserEntity, 'person')
    .where('person.userId IN (:typed, :text)', { typed, text: name.text })
    .orWhere("split_part(person.userId, '@', 1) = :user OR person.directoryName = :user", { user: name.user })
    .orderBy('person.createdAt')
    .getMany();

  const inDirectory = accounts.filter(({ source }) => source === 'directory');
  // An administrator who types only `admin` must not have that password sent to the directory.
  const local =
    name.form === 'bare' ? accounts.find((user) => user.passwordHash && !user.disabled) : undefined;
  return (
    accounts.find(({ userId }) => userId === typed) ??
    accounts.find(({ userId }) => userId === name.text) ??
    inDirectory.find(({ directoryName }) => directoryName === name.user) ??
    inDirectory[0] ??
    local
  );
}
