import { read, writeFiles } from './folders.ts';
import { pom, starter } from './pom.ts';

/**
 * Options for `pom` and `bootProject`: Groovy compiles after Java, and Spock, JUnit 5 and JUnit 4 all run.
 * `groovy` and `spock` are versions.
 */
export function groovyPom({ groovy, spock }, dependencies = [], sourceFolders = ['src/main/groovy']) {
  const sources = sourceFolders.map(
    (folder) =>
      `<source><directory>\${project.basedir}/${folder}</directory><includes><include>**/*.groovy</include></includes></source>`,
  );
  const group = Number.parseInt(groovy) >= 4 ? 'org.apache.groovy' : 'org.codehaus.groovy';
  return {
    dependencies: [
      `${group}:groovy:${groovy}`,
      `org.spockframework:spock-core:${spock}:test`,
      'org.junit.vintage:junit-vintage-engine::test',
      ...dependencies,
    ],
    properties: `<groovy.version>${groovy}</groovy.version><surefire.includes>**/*Test,**/*Spec</surefire.includes>`,
    plugins: `<plugin>
      <groupId>org.codehaus.gmavenplus</groupId><artifactId>gmavenplus-plugin</artifactId><version>4.2.1</version>
      <configuration><sources>${sources.join('')}</sources></configuration>
      <executions><execution><goals><goal>compile</goal><goal>compileTests</goal></goals></execution></executions>
    </plugin>`,
  };
}

/** 4.12 has no assertThrows, so the generated tests bring their own. */
export const JUNIT_4 = 'junit:junit:4.12:test';
export const JUNIT_5 = starter('test');

/** Like `run`, but it also writes each JUnit test, by showing the generator a POM that has no Spock. */
export function alsoFor(junit, run, folder, platform) {
  return async (...request) => {
    await run(...request);
    const withSpock = read(folder, 'pom.xml');
    writeFiles(folder, { 'pom.xml': pom(platform, { dependencies: [starter('web'), junit] }) });
    await run(...request);
    writeFiles(folder, { 'pom.xml': withSpock });
  };
}

/** The classes that lack a passing specification or a passing JUnit test. */
export function notTestedTwice(classNames, { passed }) {
  return classNames
    .flatMap((name) => [`${name}Spec`, `${name}Test`])
    .filter((testClass) => !passed.some((test) => test.startsWith(`${testClass}.`)));
}
