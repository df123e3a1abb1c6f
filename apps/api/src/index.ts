export { createApi } from './create-api.js';
export { listen, stopServing } from '#libs/http';
