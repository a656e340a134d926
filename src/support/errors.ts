/** `usage` is a mistake on the command line (exit status 2); every other code is a refusal or a failure (1). */
export type ErrorCode =
  | 'usage'
  | 'invalid-input'
  | 'project'
  | 'ambiguous-module'
  | 'unreadable-file'
  | 'config'
  | 'template'
  | 'record'
  | 'unsupported'
  | 'conflict'
  | 'unsafe-path'
  | 'write-failed'
  | 'cancelled';

/** A failure that the user can act on. The message says what is wrong, where, and what to do. */
export class BeansmithError extends Error {
  override readonly name = 'BeansmithError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export function invalidInput(message: string): BeansmithError {
  return new BeansmithError('invalid-input', message);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `ENOENT`-style code of a system error. */
export function systemCodeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}
