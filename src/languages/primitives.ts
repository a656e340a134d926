/** Each primitive and the class that boxes it. */
export const BOXES: ReadonlyMap<string, string> = new Map([
  ['boolean', 'java.lang.Boolean'],
  ['byte', 'java.lang.Byte'],
  ['char', 'java.lang.Character'],
  ['double', 'java.lang.Double'],
  ['float', 'java.lang.Float'],
  ['int', 'java.lang.Integer'],
  ['long', 'java.lang.Long'],
  ['short', 'java.lang.Short'],
]);

/** The primitive that a name is or boxes. */
export function primitiveOf(name: string): string | undefined {
  return [...BOXES].find((pair) => pair.includes(name))?.[0];
}
