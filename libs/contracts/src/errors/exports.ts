export const EXPORT_ERRORS = {};
