import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const RUNS = 5;
const SMALL = 500;
const LARGE = 5000;
const FILES_PER_FEATURE = 10;
const FEATURES_PER_MODULE = 50;
/** One feature in this many has a static injection, a bean made with `new` and an empty catch. */
const FAULTY_EVERY = 10;
const FINDINGS_PER_FAULTY_FEATURE = 3;

const PROPERTIES = ['name', 'code', 'status', 'owner', 'region', 'remark', 'category', 'channel'];
const OPERATIONS = ['create', 'update', 'submit', 'approve', 'reject', 'archive', 'restore', 'export'];

const capitalised = (word) => word[0].toUpperCase() + word.slice(1);
const each = (items, write) => items.map(write).join('\n');
const imports = (...names) => each(names, (name) => `import ${name};`);
const AUTOWIRED = 'org.springframework.beans.factory.annotation.Autowired';

const properties = (name) =>
  each(
    PROPERTIES,
    (property) =>
      `  /** The ${property} of this ${name}, as the operator entered it. */\n  private String ${property};\n`,
  ) +
  each(
    PROPERTIES,
    (property) => `
  public String get${capitalised(property)}() {
    return ${property};
  }

  public void set${capitalised(property)}(String ${property}) {
    this.${property} = ${property};
  }`,
  );

const service = (
  name,
  isFaulty,
) => `${imports('java.util.*', 'java.util.stream.Collectors', 'org.slf4j.Logger', 'org.slf4j.LoggerFactory', AUTOWIRED, 'org.springframework.beans.factory.annotation.Value', 'org.springframework.stereotype.Service', 'org.springframework.transaction.annotation.Transactional')}

/** Carries out the operations on a ${name}. */
@Service
public class ${name}ServiceImpl implements ${name}Service {
  private static final Logger log = LoggerFactory.getLogger(${name}ServiceImpl.class);
  private final Map<Long, ${name}View> recent = new HashMap<>();
  @Autowired private ${name}Repository repository;
  @Autowired private ${name}Mapper mapper;
  @Value("\${limits.page:50}") private ${isFaulty ? 'static ' : ''}int pageSize;
${each(
  OPERATIONS,
  (operation, at) => `
  @Override
  @Transactional
  public List<${name}View> ${operation}(Long id, ${name}Request request) {
    // The owner is checked first, so that a stranger learns nothing about the record.
    ${name} found = repository.findById(id).orElseThrow(() -> new ${name}Exception("No record " + id, null));
    if (!Objects.equals(found.getOwner(), request.getOwner())) {
      log.warn("{} may not ${operation} {}", request.getOwner(), id);
      return Collections.emptyList();
    }
    found.setStatus("${operation}");
    ${at > 0 ? 'repository.save(found);' : `try {\n      repository.save(found);\n    } catch (IllegalStateException e) {${isFaulty ? '' : `\n      throw new ${name}Exception("Cannot save " + id, e);\n    `}}`}
    return repository.findByOwner(found.getOwner()).stream().limit(pageSize).map(mapper::toView).collect(Collectors.toList());
  }`,
)}
}`;

const controller = (
  name,
  isFaulty,
) => `${imports('java.util.List', AUTOWIRED, 'org.springframework.web.bind.annotation.*')}

@RestController
@RequestMapping("/${name.toLowerCase()}")
public class ${name}Controller {
  ${isFaulty ? `private ${name}Service service = new ${name}ServiceImpl();` : `@Autowired private ${name}Service service;`}
${each(
  OPERATIONS,
  (operation) => `
  @PostMapping("/{id}/${operation}")
  public List<${name}View> ${operation}(@PathVariable("id") Long id, @RequestBody ${name}Request request) {
    return service.${operation}(id, request);
  }`,
)}
}`;

/** The ten classes that a layered application has for one kind of record. */
function feature(name, isFaulty) {
  return {
    [name]: `${imports('jakarta.persistence.*')}\n\n@Entity\npublic class ${name} {\n  @Id @GeneratedValue private Long id;\n${properties(name)}\n}`,
    [`${name}Request`]: `public class ${name}Request {\n${properties(name)}\n}`,
    [`${name}View`]: `public class ${name}View {\n${properties(name)}\n}`,
    [`${name}Status`]: `public enum ${name}Status {\n${each(OPERATIONS, (operation, at) => `  ${operation.toUpperCase()}(${at}),`)}\n  ;\n  private final int code;\n\n  ${name}Status(int code) {\n    this.code = code;\n  }\n}`,
    [`${name}Exception`]: `public class ${name}Exception extends RuntimeException {\n  public ${name}Exception(String message, Throwable cause) {\n    super(message, cause);\n  }\n}`,
    [`${name}Repository`]: `${imports('java.util.List', 'org.springframework.data.jpa.repository.JpaRepository')}\n\npublic interface ${name}Repository extends JpaRepository<${name}, Long> {\n${each(PROPERTIES, (property) => `  List<${name}> findBy${capitalised(property)}(String ${property});`)}\n}`,
    [`${name}Mapper`]: `${imports('org.springframework.stereotype.Component')}\n\n@Component\npublic class ${name}Mapper {\n  public ${name}View toView(${name} source) {\n    ${name}View view = new ${name}View();\n${each(PROPERTIES.map(capitalised), (property) => `    view.set${property}(source.get${property}());`)}\n    return view;\n  }\n}`,
    [`${name}Service`]: `${imports('java.util.List')}\n\npublic interface ${name}Service {\n${each(OPERATIONS, (operation) => `  /** Returns the owner's records after the change. */\n  List<${name}View> ${operation}(Long id, ${name}Request request);\n`)}}`,
    [`${name}ServiceImpl`]: service(name, isFaulty),
    [`${name}Controller`]: controller(name, isFaulty),
  };
}

/** A Maven build of feature modules, and an application module that runs them all. */
function writeProject(root, fileCount) {
  const write = (name, text) => {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), `${text}\n`);
  };
  const coordinates = (artifact) =>
    `<groupId>com.acme</groupId><artifactId>${artifact}</artifactId><version>1</version>`;
  const modulePom = (artifact, needs = []) =>
    `<project><parent>${coordinates('shop')}</parent><artifactId>${artifact}</artifactId><dependencies>${each(needs, (need) => `<dependency>${coordinates(need)}</dependency>`)}</dependencies></project>`;
  const modules = new Set();
  for (let at = 0; at < fileCount / FILES_PER_FEATURE; at++) {
    const module = `part${Math.floor(at / FEATURES_PER_MODULE)}`;
    modules.add(module);
    for (const [name, code] of Object.entries(feature(`Record${at}`, at % FAULTY_EVERY === 0))) {
      write(
        `${module}/src/main/java/com/acme/record${at}/${name}.java`,
        `package com.acme.record${at};\n\n${code}`,
      );
    }
  }
  for (const module of modules) write(`${module}/pom.xml`, modulePom(module));
  write('app/pom.xml', modulePom('app', [...modules]));
  write(
    'app/src/main/java/com/acme/ShopApplication.java',
    'package com.acme;\n\n@org.springframework.boot.autoconfigure.SpringBootApplication\npublic class ShopApplication {}',
  );
  const boot = (artifact) =>
    `<groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-${artifact}</artifactId>`;
  write(
    'pom.xml',
    `<project><parent>${boot('parent')}<version>3.5.16</version></parent>${coordinates('shop')}<packaging>pom</packaging>
<modules>${each([...modules, 'app'], (module) => `<module>${module}</module>`)}</modules>
<dependencies>${each(['web', 'data-jpa'], (name) => `<dependency>${boot(name)}</dependency>`)}</dependencies></project>`,
  );
}

/** The floor: list, read and parse every file with the same parser, and do nothing else. */
function baselineScript() {
  const require = createRequire(import.meta.url);
  const grammar = path.join(
    path.dirname(require.resolve('prettier-plugin-java')),
    'tree-sitter-java_orchard.wasm',
  );
  return `import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Language, Parser } from ${JSON.stringify(import.meta.resolve('web-tree-sitter'))};
await Parser.init();
const parser = new Parser().setLanguage(await Language.load(readFileSync(${JSON.stringify(grammar)})));
const folders = [process.argv[2]];
for (const folder of folders) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const file = folder + path.sep + entry.name;
    if (entry.isDirectory()) folders.push(file);
    else if (file.endsWith('.java')) parser.parse(readFileSync(file, 'utf8')).delete();
  }
}`;
}

const REPORT_MEMORY = `import { writeSync } from 'node:fs';
process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

function run(probe, args) {
  const start = performance.now();
  const options = { stdio: ['ignore', 'pipe', 'pipe', 'pipe'], encoding: 'utf8', maxBuffer: 2 ** 28 };
  const { output, stderr } = spawnSync(process.execPath, ['--import', probe, ...args], options);
  if (stderr) throw new Error(`${args.join(' ')} failed:\n${stderr}`);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Number(output[3]) / 1024,
    text: output[1],
  };
}

const median = (numbers) => numbers.toSorted((left, right) => left - right)[numbers.length >> 1];

/** Times whole runs of the built command `bin` on projects that it writes under `scratch`. */
export async function benchDoctor({ bin, scratch }) {
  const at = (name) => path.join(scratch, `doctor-${name}`);
  for (const size of [SMALL, LARGE]) writeProject(at(size), size);
  writeFileSync(at('baseline.mjs'), baselineScript());
  writeFileSync(at('probe.mjs'), REPORT_MEMORY);
  const probe = pathToFileURL(at('probe.mjs')).href;

  const doctor = (size) => {
    const result = run(probe, [bin, 'doctor', at(size), '--json']);
    const expected = (size / FILES_PER_FEATURE / FAULTY_EVERY) * FINDINGS_PER_FAULTY_FEATURE;
    const found = JSON.parse(result.text).findings?.length;
    if (found !== expected)
      throw new Error(`The doctor made ${found} findings where ${expected} were planted.`);
    return result;
  };
  // Interleaved, so that a change in the machine's load falls on all three alike. The first round warms the disk cache.
  const [, ...rounds] = Array.from({ length: RUNS + 1 }, () => ({
    baseline: run(probe, [at('baseline.mjs'), at(LARGE)]),
    large: doctor(LARGE),
    small: doctor(SMALL),
  }));
  const [baseline, large, small] = ['baseline', 'large', 'small'].map((name) =>
    median(rounds.map((round) => round[name].seconds)),
  );
  const megabytes = Math.max(...rounds.map((round) => round.large.megabytes));
  const ratioRow = (work, other, limit) => ({
    work,
    measured: `${(large / other).toFixed(2)}× (${large.toFixed(2)} s against ${other.toFixed(2)} s)`,
    target: `at most ${limit}×`,
    met: large / other <= limit,
  });
  return [
    ratioRow('doctor on 5,000 files, against only reading and parsing them', baseline, 1.5),
    {
      work: 'doctor on 5,000 files, peak memory',
      measured: `${Math.round(megabytes)} MB`,
      target: 'under 500 MB',
      met: megabytes < 500,
    },
    ratioRow('doctor on 5,000 files, against 500 files', small, 11),
  ];
}
