export { equipmentKey } from './equipment-key.js';
export { SearchModule } from './search.module.js';
