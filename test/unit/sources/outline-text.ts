import { readOutline } from '../../../src/sources/read-outline.ts';

/** Reads the first type of a source, with each of its parts spelled on one line in Java's order. */
export function typeReader(language) {
  return async (text) => describeType((await readOutline(text, language)).types[0]);
}

export function describeType(type) {
  const supertypes = [
    type.superclass && `extends ${spell(type.superclass)}`,
    type.interfaces.length > 0 && `implements ${type.interfaces.map(spell).join(', ')}`,
  ];
  return {
    header: line(modifiers(type), type.kind, type.name + typeParameters(type), ...supertypes),
    annotations: type.annotations.map(describeAnnotation),
    fields: type.fields.map(describeField),
    constructors: type.constructors.map(describeMethod),
    methods: type.methods.map(describeMethod),
    nested: type.nestedTypes.map(describeType),
  };
}

function line(...parts) {
  return parts.filter(Boolean).join(' ');
}

function modifiers(declaration) {
  const flags = ['implicit', 'static', 'abstract', 'final', 'sealed', 'suspending'];
  return line(declaration.visibility, ...flags.filter((flag) => declaration[flag]));
}

function spell(type) {
  if (type.bound) return `? ${type.bound.kind} ${spell(type.bound.type)}`;
  const typeArguments = type.arguments.length > 0 ? `<${type.arguments.map(spell).join(', ')}>` : '';
  return type.name + typeArguments + '[]'.repeat(type.dimensions) + (type.nullable ? '?' : '');
}

function typeParameters(declaration) {
  const spelled = declaration.typeParameters.map(({ name, bounds, reified }) =>
    line(reified && 'reified', name, bounds.length > 0 && `extends ${bounds.map(spell).join(' & ')}`),
  );
  return spelled.length > 0 ? `<${spelled.join(', ')}>` : '';
}

function describeField(field) {
  const value = field.constant !== null && `= ${field.constant}`;
  return line(modifiers(field), field.type && spell(field.type), field.name, value);
}

function describeMethod(method) {
  const parameters = method.parameters.map(({ type, varargs, name, hasDefault }) =>
    line(spell(type) + (varargs ? '...' : ''), name, hasDefault && '= _'),
  );
  return line(
    modifiers(method),
    typeParameters(method),
    method.returns && spell(method.returns),
    `${method.name}(${parameters.join(', ')})`,
    method.throws.length > 0 && `throws ${method.throws.map(spell).join(', ')}`,
  );
}

function describeAnnotation({ name, attributes }) {
  const element = (value) =>
    value.kind === 'annotation' ? describeAnnotation(value.annotation) : `${value.kind} ${value.text}`;
  const spelled = Object.entries(attributes).map(
    ([key, values]) => `${key}=[${values.map(element).join(', ')}]`,
  );
  return `@${name}(${spelled.join(', ')})`;
}
