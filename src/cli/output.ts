import picocolors from 'picocolors';
import { BeansmithError, messageOf } from '../support/errors.ts';

export type Colours = ReturnType<typeof picocolors.createColors>;

const EXIT_STATUS: Readonly<Record<string, number>> = { usage: 2, cancelled: 130 };

function coloursFor(stream: NodeJS.WriteStream): Colours {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR ? FORCE_COLOR !== '0' : Boolean(stream.isTTY) && TERM !== 'dumb';
  return picocolors.createColors(!NO_COLOR && wanted);
}

/** Prints a command's result as text, or with `--json` as exactly one document. */
export class Output {
  readonly json: boolean;
  readonly colours = coloursFor(process.stdout);
  readonly #debug: boolean;

  constructor({ json, debug }: { json: boolean; debug: boolean }) {
    this.json = json;
    this.#debug = debug;
  }

  /** Text for people, which `--json` leaves out. */
  print(lines: readonly string[]): void {
    if (!this.json && lines.length > 0) process.stdout.write(`${lines.join('\n')}\n`);
  }

  result(document: object, asText: () => readonly string[]): void {
    if (this.json) process.stdout.write(`${JSON.stringify(document, null, 2)}\n`);
    else this.print(asText());
  }

  fail(error: unknown): void {
    const known = error instanceof BeansmithError;
    const code = known ? error.code : 'internal';
    const message = known
      ? error.message
      : `Unexpected failure: ${messageOf(error)}. Run with --debug for details.`;
    const partial = known && 'result' in error ? (error.result as object) : {};
    if (this.json) this.result({ ...partial, error: { code, message } }, () => []);
    else process.stderr.write(`${coloursFor(process.stderr).red('error')} ${message}\n`);
    if (this.#debug) console.error(error);
    process.exitCode = EXIT_STATUS[code] ?? 1;
  }
}

/** Rows with every column but the last padded to one width. */
export function table(rows: readonly (readonly string[])[], indent = ''): string[] {
  // eslint-disable-next-line no-control-regex -- colour codes take no room
  const widthOf = (cell = '') => cell.replace(/\u001b\[\d+m/g, '').length;
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((most, row) => Math.max(most, widthOf(row[column])), 0),
  );
  const pad = (cell: string, column: number) => cell + ' '.repeat((widths[column] ?? 0) - widthOf(cell));
  return rows.map((row) => (indent + row.map(pad).join('  ')).trimEnd());
}
