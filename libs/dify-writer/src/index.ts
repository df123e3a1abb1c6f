export { DifyWriter } from './dify-writer.js';
