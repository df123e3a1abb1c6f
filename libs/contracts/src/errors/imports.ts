export const IMPORT_ERRORS = {};
