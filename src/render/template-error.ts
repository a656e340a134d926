import { BeansmithError } from '../support/errors.ts';

/** `place` is a file, with its line where that is known. */
export function templateError(place: string, message: string, cause?: unknown): BeansmithError {
  return new BeansmithError('template', `${place}: ${message}`, { cause });
}
