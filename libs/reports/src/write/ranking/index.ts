export { excerptOf, type Passage, shortened } from './excerpt.js';
export { select, seqsOf } from './selection.js';
export { hasAny, type Signal, signalsOf } from './signals.js';
export { isQuestion, type Statement } from './statements.js';
export { type Story, storyOf, turningPointsOf } from './story.js';
export { tellingMessages } from './telling-messages.js';
export { widthOf } from './text/split.js';
export { termsOf, wordsIn } from './text/terms.js';
export { topicOf } from './topic.js';
