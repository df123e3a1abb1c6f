export { abilitiesOf, assertCan, can, type RoomAccess } from './abilities.js';
export { AccessModule } from './access.module.js';
export { type Actor, assertKeyWrites, type Caller, type CallerRequest, CurrentCaller } from './caller.js';
export {
  AdminOnly,
  IsPublic,
  OpenToNonMembers,
  OpenToReadKeys,
  Public,
  SessionOnly,
} from './declarations.js';
export { RoomGuard } from './room.guard.js';
export { RoomPolicy } from './room-policy.js';
export { type RoomScope, roomScope } from './room-scope.js';
export { NeedsLock, type RoomTransaction, RoomTransactions, type RoomTurn } from './room-transactions.js';
