import core from './core.cjs';

export const { generate, info, doctor, BeansmithError, ConflictError } = core.api();
