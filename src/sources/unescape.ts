const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  s: ' ',
  t: '\t',
  '\n': '',
};

/** Resolves the backslash escapes of Java, which include all that Kotlin and Groovy have. */
export function unescape(text: string): string {
  return text.replace(
    /\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|(.))/gs,
    (_, hex: string | undefined, octal: string | undefined, character: string) => {
      if (hex) return String.fromCharCode(parseInt(hex, 16));
      if (octal) return String.fromCharCode(parseInt(octal, 8));
      return SHORT_ESCAPES[character] ?? character;
    },
  );
}
