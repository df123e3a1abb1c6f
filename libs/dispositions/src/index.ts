export { dispositionsOf } from './disposition-queries.js';
export { DispositionsModule } from './dispositions.module.js';
export { DispositionsService } from './dispositions.service.js';
