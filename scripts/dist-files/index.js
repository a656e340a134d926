import core from './core.cjs';

export const { generate, info, BeansmithError, ConflictError } = core.api();
