import zones from '../../../data/zones.json' with { type: 'json' };
import { invalidInput } from '../../support/errors.ts';
import { didYouMean } from '../../support/suggest.ts';

const MAX_OFFSET_MINUTES = 18 * 60;

/** An id that `ZoneId.of` accepts. Node's own check will not do: it accepts ids such as `PST` that Java rejects. */
export function readZone(text: string): string {
  const typed = text.trim();
  if (typed === 'Z') return 'UTC';
  const region = zones.ids.find((id) => id.toLowerCase() === typed.toLowerCase());
  if (region) return region;

  const [, sign, hours = '', minutes = '00'] =
    /^(?:UTC|GMT)?([+-])(\d\d?)(?::?([0-5]\d))?$/i.exec(typed) ?? [];
  if (sign && Number(hours) * 60 + Number(minutes) <= MAX_OFFSET_MINUTES) {
    return `${sign}${hours.padStart(2, '0')}:${minutes}`;
  }
  // A region that is newer than our list.
  if (Intl.supportedValuesOf('timeZone').includes(typed)) return typed;
  throw invalidInput(
    `"${text}" is not a time zone.${didYouMean(
      typed,
      zones.ids.filter((id) => id.includes('/')),
    )} ` + 'Use a region such as Europe/Berlin, an offset such as +08:00, or UTC.',
  );
}
