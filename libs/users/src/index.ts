export { FirstAdministrator } from './first-administrator.js';
export { verifyPassword } from './passwords.js';
export { presentUser } from './present-user.js';
export { UsersModule } from './users.module.js';
export { UsersService } from './users.service.js';
