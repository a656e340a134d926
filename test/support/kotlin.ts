import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { writeFiles } from './folders.ts';
import { maven } from './maven.ts';
import { DEFAULT_JDK } from './platforms.ts';

/** Kotlin 1.9, which Boot 3 manages, adds the Java folder by itself and warns when it is named again. */
function execution(goal, phase, sourceSet, { boot }) {
  const languages = boot.startsWith('4') ? ['kotlin', 'java'] : ['kotlin'];
  const folders = languages.map((language) => `<sourceDir>src/${sourceSet}/${language}</sourceDir>`);
  return `<execution>
    <id>${goal}</id><phase>${phase}</phase><goals><goal>${goal}</goal></goals>
    <configuration><sourceDirs>${folders.join('')}</sourceDirs></configuration>
  </execution>`;
}

/**
 * Options for `pom` and `bootProject`: Kotlin compiles before Java, with warnings as errors, strict nullness and no
 * all-open plugin. Its version is the one that Boot manages: 1.9 on Boot 3, and 2.x on Boot 4.
 */
export function kotlinPom(platform, { dependencies = [], properties = '', plugins = '' } = {}) {
  return {
    dependencies: [
      'org.jetbrains.kotlin:kotlin-stdlib',
      'org.jetbrains.kotlin:kotlin-reflect',
      ...dependencies,
    ],
    properties: `<kotlin.compiler.daemon>false</kotlin.compiler.daemon>${properties}`,
    plugins: `<plugin>
      <groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-maven-plugin</artifactId>
      <configuration><args><arg>-Werror</arg><arg>-Xjsr305=strict</arg></args></configuration>
      <executions>
        ${execution('compile', 'process-sources', 'main', platform)}
        ${execution('test-compile', 'process-test-sources', 'test', platform)}
      </executions>
    </plugin>${plugins}`,
  };
}

/** The files of a folder in `fixtures/kotlin`, by their paths in a project. */
export function kotlinFixtures(name, sourceSet = 'main') {
  const folder = path.join(import.meta.dirname, '../fixtures/kotlin', name);
  return Object.fromEntries(
    readdirSync(folder).map((file) => {
      const text = readFileSync(path.join(folder, file), 'utf8');
      const packagePath = /^package (.*)/m.exec(text)[1].replaceAll('`', '').replaceAll('.', '/');
      return [`src/${sourceSet}/kotlin/${packagePath}/${file}`, text];
    }),
  );
}

const KTLINT_POM = `<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.acme</groupId><artifactId>style</artifactId><version>1</version>
  <build>
    <sourceDirectory>src</sourceDirectory>
    <plugins>
      <plugin>
        <groupId>com.github.gantsign.maven</groupId><artifactId>ktlint-maven-plugin</artifactId><version>3.7.1</version>
        <configuration>
          <failOnViolation>false</failOnViolation>
          <includeTestSources>false</includeTestSources>
          <reporters><reporter><name>plain</name><output>target/ktlint.txt</output></reporter></reporters>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
`;

/** What ktlint's default style finds in the Kotlin files below `src`, as `file:line:column: message` lines. */
export async function ktlint(folder) {
  writeFiles(folder, { 'ktlint.xml': KTLINT_POM });
  const goal = 'com.github.gantsign.maven:ktlint-maven-plugin:check';
  await maven(folder, { jdk: DEFAULT_JDK }, '-f', 'ktlint.xml', goal);
  const report = readFileSync(path.join(folder, 'target', 'ktlint.txt'), 'utf8');
  return report.split('\n').filter((line) => /\.kt:\d+/.test(line));
}
