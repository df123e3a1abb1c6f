export { equipmentKey } from './equipment-key.js';
export { SearchService } from './finding/search.service.js';
export { SearchModule } from './search.module.js';
export { SimilarService } from './similar/similar.service.js';
