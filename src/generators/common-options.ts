/** Flags and answers that every generator has, so no generator's own option may take these names. */
export const COMMON_OPTION_NAMES: readonly string[] = [
  ...['name', 'generator', 'project', 'module', 'package', 'language', 'templates', 'tests'],
  ...['dry-run', 'force', 'yes', 'json', 'debug', 'help', 'version', 'drop', 'restore', 'conflict-markers'],
];
