export const FORM_ERRORS = {};
