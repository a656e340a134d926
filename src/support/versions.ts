/** Compares the leading numbers of two versions. An unknown version is at least nothing. */
export function isAtLeast(version: string | null | undefined, minimum: string): boolean {
  const actual = /^\d+(?:\.\d+)*/.exec(version ?? '')?.[0].split('.');
  if (!actual) return false;
  const differences = minimum.split('.').map((part, index) => Number(actual[index] ?? 0) - Number(part));
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}
