export { equipmentKey } from './equipment-key.js';
export { SearchService } from './finding/search.service.js';
export { QuestionsService } from './questions/questions.service.js';
export { rankTexts } from './questions/rank-texts.js';
export { SearchModule } from './search.module.js';
export { SimilarService } from './similar/similar.service.js';
export { fold } from './text/fold.js';
