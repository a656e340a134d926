import { writeFiles } from './measure.js';
import { each, feature } from './synthetic-sources.js';

/** One feature in this many has a static injection, a bean made with `new` and an empty catch. */
const FAULTY_EVERY = 10;

export const plantedFindings = (features) => (features / FAULTY_EVERY) * 3;

const APPLICATION = `package com.acme;

import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class ShopApplication {}
`;

const coordinates = (artifact) =>
  `<groupId>com.acme</groupId><artifactId>${artifact}</artifactId><version>1</version>`;
const starter = (name) =>
  `<groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-${name}</artifactId>`;
const dependencies = (list) =>
  `<dependencies>${each(list, (one) => `<dependency>${one}</dependency>`)}</dependencies>`;

const rootPom = (body) =>
  `<project><parent>${starter('parent')}<version>3.5.16</version></parent>${coordinates('shop')}${body}
${dependencies([starter('web'), starter('data-jpa'), `${starter('test')}<scope>test</scope>`])}</project>`;

const modulePom = (artifact, needs = []) =>
  `<project><parent>${coordinates('shop')}</parent><artifactId>${artifact}</artifactId>${dependencies(needs.map(coordinates))}</project>`;

/** Ten sources: an entity, a service, a controller and their like. */
function featureFiles(folder, index) {
  const sources = Object.entries(feature(`Record${index}`, index % FAULTY_EVERY === 0));
  return Object.fromEntries(
    sources.map(([name, code]) => [
      `${folder}src/main/java/com/acme/record${index}/${name}.java`,
      `package com.acme.record${index};\n\n${code}\n`,
    ]),
  );
}

/** One module, with the application class and one feature. */
export function writeSmallProject(root) {
  return writeFiles(root, {
    'pom.xml': rootPom(''),
    'src/main/java/com/acme/ShopApplication.java': APPLICATION,
    ...featureFiles('', 1),
  });
}

/** Library modules of features, and an application module that depends on them all. */
export function writeBuild(root, { modules, featuresPerModule }) {
  const names = Array.from({ length: modules }, (_, index) => `part${index}`);
  for (const [position, name] of names.entries()) {
    writeFiles(root, { [`${name}/pom.xml`]: modulePom(name) });
    for (let step = 0; step < featuresPerModule; step++)
      writeFiles(root, featureFiles(`${name}/`, position * featuresPerModule + step));
  }
  return writeFiles(root, {
    'pom.xml': rootPom(
      `<packaging>pom</packaging><modules>${each([...names, 'app'], (name) => `<module>${name}</module>`)}</modules>`,
    ),
    'app/pom.xml': modulePom('app', names),
    'app/src/main/java/com/acme/ShopApplication.java': APPLICATION,
  });
}
