export { type GatheredPhotos, gatherPhotos } from './gather-photos.js';
export { type StatedFacts, snapshotOfChat } from './snapshot-of-chat.js';
