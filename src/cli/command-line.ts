/** One word for a POSIX shell, or on Windows for cmd and PowerShell. */
export function shellWord(text: string, platform = process.platform): string {
  if (/^[\w@+=:./-]+$/.test(text) || (platform !== 'win32' && /^[\w,-]+$/.test(text))) return text;
  if (platform === 'win32') return `"${text.replaceAll('"', '""')}"`;
  if (!/[\r\n]/.test(text)) return `'${text.replaceAll("'", String.raw`'\''`)}'`;
  return `$'${text.replace(/[\\']/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}'`;
}

/** A `beansmith` command on one line. A list repeats its flag, and an undefined value leaves it out. */
export function commandLine(words: readonly string[], flags: Readonly<Record<string, unknown>>): string {
  const flagWords = Object.entries(flags).flatMap(([name, value]) => {
    if (typeof value === 'boolean') return [value ? `--${name}` : `--no-${name}`];
    return [value].flat().flatMap((item) => {
      if (typeof item !== 'string') return [];
      return item.startsWith('-') ? [`--${name}=${shellWord(item)}`] : [`--${name}`, shellWord(item)];
    });
  });
  return ['beansmith', ...words.map((word) => shellWord(word)), ...flagWords].join(' ');
}
