import type { Invocation } from './invocation.ts';

const NO_TEST_LIBRARY =
  'No test was generated, because the module has no test library. Add org.junit.jupiter:junit-jupiter as a test ' +
  'dependency (with Spring Boot: spring-boot-starter-test), and run the command again.';

/** What the user's build lacks for the generated files. */
export function buildNotes(
  { generator, destination, tests }: Invocation,
  hasSkippedTests: boolean,
): string[] {
  const { project, language } = destination;
  const hasBuild = project.build.tool.value !== null;
  const notes = [
    tests && hasSkippedTests && NO_TEST_LIBRARY,
    hasBuild &&
      !project.module.languages.includes(language.name) &&
      `No ${language.title} compiler was found in this module's build. Add its plugin, or the new files are ignored.`,
    !hasBuild &&
      !!generator.requires?.length &&
      `There is no build file here. The generated code needs ${generator.requires.join(' and ')}.`,
  ];
  return notes.filter((note) => note !== false);
}
