export const ACTION_ERRORS = {};
