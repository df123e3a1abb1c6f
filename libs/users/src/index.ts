export { type ChangedAccount, lockAccount } from './account-changes.js';
export { admitFromDirectory } from './directory-accounts.js';
export { namesOf } from './display-names.js';
export { FirstAdministrator } from './first-administrator.js';
export { verifyPassword } from './passwords.js';
export { presentUser } from './present-user.js';
export { resetPassword } from './reset-password.js';
export { UsersModule } from './users.module.js';
export { UsersService } from './users.service.js';
