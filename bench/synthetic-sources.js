const PROPERTIES = ['name', 'code', 'status', 'owner', 'region', 'remark', 'category', 'channel'];
const OPERATIONS = ['create', 'update', 'submit', 'approve', 'reject', 'archive', 'restore', 'export'];

const capitalised = (word) => word[0].toUpperCase() + word.slice(1);
export const each = (items, write) => items.map(write).join('\n');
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
export function feature(name, isFaulty) {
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
