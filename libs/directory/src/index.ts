export { type Candidate, DirectoryFault, type DirectoryPerson } from './backend.js';
export { Directory, openDirectory } from './directory.js';
export { parseSignInName, type SignInName } from './sign-in-name.js';
