export { DispositionsModule } from './dispositions.module.js';
