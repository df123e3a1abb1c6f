export { actionsIn } from './action-queries.js';
export { ActionsModule } from './actions.module.js';
export { ActionsService } from './actions.service.js';
export { ownerNameOf } from './present-action.js';
