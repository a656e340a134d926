import type {
  Annotation,
  AnnotationValue,
  Declaration,
  FieldOutline,
  MethodOutline,
  ParameterOutline,
  TypeOutline,
  TypeUse,
  Visibility,
} from './outline.ts';

/** The annotations and keywords written before a declaration. */
export interface Modifiers {
  readonly annotations: readonly Annotation[];
  readonly words: ReadonlySet<string>;
}

export type Members = Pick<TypeOutline, 'fields' | 'constructors' | 'methods' | 'nestedTypes'>;

export function mergeMembers(parts: readonly Partial<Members>[]): Members {
  return {
    fields: parts.flatMap((part) => part.fields ?? []),
    constructors: parts.flatMap((part) => part.constructors ?? []),
    methods: parts.flatMap((part) => part.methods ?? []),
    nestedTypes: parts.flatMap((part) => part.nestedTypes ?? []),
  };
}

export function typeNamed(name: string, typeArguments: readonly TypeUse[] = []): TypeUse {
  return { name, arguments: typeArguments, dimensions: 0, nullable: false };
}

export function arrayOf(element: TypeUse, dimensions = 1): TypeUse {
  return { ...element, dimensions: element.dimensions + dimensions };
}

export function boundedWildcard(kind: 'extends' | 'super', type: TypeUse): TypeUse {
  return { ...typeNamed('?'), bound: { kind, type } };
}

export function parameterOf(name: string, type: TypeUse): ParameterOutline {
  return { name, type, varargs: false, hasDefault: false };
}

/** A declaration as its keywords describe it, before the language's defaults apply. */
export function declarationOf(name: string, modifiers: Modifiers, fallback: Visibility): Declaration {
  const { words, annotations } = modifiers;
  return {
    name,
    visibility: (['public', 'protected', 'private'] as const).find((word) => words.has(word)) ?? fallback,
    static: words.has('static'),
    final: words.has('final'),
    abstract: words.has('abstract'),
    annotations,
  };
}

/** A written method or constructor; `details` holds whatever it has beyond its declaration. */
export function methodOf(declaration: Declaration, details: Partial<MethodOutline>): MethodOutline {
  return {
    ...declaration,
    typeParameters: [],
    parameters: [],
    returns: null,
    throws: [],
    suspending: false,
    implicit: false,
    ...details,
  };
}

export function implicitMethod(name: string, details: Partial<MethodOutline>): MethodOutline {
  return methodOf(plainDeclaration(name), { implicit: true, ...details });
}

export function enumConstant(name: string, owner: string, annotations: readonly Annotation[]): FieldOutline {
  const value = { type: typeNamed(owner), constant: null, initialized: true };
  return { ...plainDeclaration(name), ...value, static: true, final: true, annotations };
}

/** An annotation's attribute, if it has one with a single plain element. */
export function attributeText(annotation: Annotation | undefined, attribute: string): string | undefined {
  const value: AnnotationValue | undefined = annotation?.attributes[attribute]?.[0];
  return value?.kind === 'annotation' ? undefined : value?.text;
}

export function lastSegment(dottedName: string): string {
  return dottedName.slice(dottedName.lastIndexOf('.') + 1);
}

function plainDeclaration(name: string): Declaration {
  return { name, visibility: 'public', static: false, final: false, abstract: false, annotations: [] };
}
