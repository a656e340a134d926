import { invalidInput } from '../../support/errors.ts';

const DAY = 86_400;
const UNITS = [
  { symbol: 'd', unit: 'day', seconds: DAY },
  { symbol: 'h', unit: 'hour', seconds: 3600 },
  { symbol: 'm', unit: 'minute', seconds: 60 },
  { symbol: 's', unit: 'second', seconds: 1 },
] as const;

/** The size in its largest whole unit, so that `24h` and `1d` give the same class. */
export function readSize(text: string) {
  const [, amount, symbol] = /^(\d+) ?([dhms])$/.exec(text.trim()) ?? [];
  const typedUnit = UNITS.find((unit) => unit.symbol === symbol);
  if (!typedUnit) throw invalidInput(`"${text}" is not a size. Write a number and s, m, h or d, as in 15m.`);
  const seconds = Number(amount) * typedUnit.seconds;
  if (DAY % seconds !== 0) {
    throw invalidInput(
      `A size of ${text} does not divide a day evenly. Use one that does, as in 10m, 2h or 1d.`,
    );
  }
  const { unit, seconds: perUnit } = UNITS.find((larger) => seconds % larger.seconds === 0) ?? typedUnit;
  return { amount: seconds / perUnit, unit, seconds, wholeDay: seconds === DAY };
}
