export { omissionsOf, placeholdersOf } from './content/placeholders.js';
export { FormRefusal } from './read/form-refusal.js';
export { checkForm, renderOnForm, sampleOnForm } from './render-on-form.js';
export { starterForm } from './starter-form.js';
