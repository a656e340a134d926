import type { LanguageName } from '../languages/language-name.ts';
import type { TypeUse } from '../languages/type-shape.ts';

export type { TypeUse };

/** What a source file declares, in one shape for Java, Kotlin and Groovy. Bodies are left out. */
export interface SourceOutline {
  readonly language: LanguageName;
  readonly packageName: string;
  readonly imports: readonly Import[];
  /** Top-level types; each holds its nested ones. */
  readonly types: readonly TypeOutline[];
}

export interface Import {
  /** Without the `.*` of a wildcard. */
  readonly name: string;
  readonly wildcard: boolean;
  readonly static: boolean;
  readonly alias: string | null;
}

export interface Annotation {
  /** As written, without the `@`. */
  readonly name: string;
  /** Each attribute's elements; a lone element is a list of one, and an unnamed attribute is `value`. */
  readonly attributes: Readonly<Record<string, readonly AnnotationValue[]>>;
}

export type AnnotationValue =
  | { readonly kind: 'string' | 'class' | 'expression'; readonly text: string }
  | { readonly kind: 'annotation'; readonly annotation: Annotation };

/** Kotlin's `internal` is `package`. */
export type Visibility = 'public' | 'protected' | 'package' | 'private';

/** Modifiers are the effective ones: a Kotlin class is `final` unless open, an object's member is `static`. */
export interface Declaration {
  readonly name: string;
  readonly visibility: Visibility;
  readonly static: boolean;
  readonly final: boolean;
  readonly abstract: boolean;
  readonly annotations: readonly Annotation[];
}

export interface TypeParameter {
  readonly name: string;
  readonly bounds: readonly TypeUse[];
  /** Kotlin's `reified`, which puts the function out of reach of other languages. */
  readonly reified?: true;
}

export interface TypeOutline extends Declaration {
  readonly kind: 'class' | 'interface' | 'enum' | 'record' | 'annotation' | 'object';
  readonly sealed: boolean;
  readonly typeParameters: readonly TypeParameter[];
  readonly superclass: TypeUse | null;
  readonly interfaces: readonly TypeUse[];
  /** With enum constants and properties. As on the JVM, a property is private and its accessors are not. */
  readonly fields: readonly FieldOutline[];
  /** With the implicit one and Lombok's. Those of `@InheritConstructors` depend on another file, and are not here. */
  readonly constructors: readonly MethodOutline[];
  /** With the accessors that properties, record components and Lombok add. */
  readonly methods: readonly MethodOutline[];
  readonly nestedTypes: readonly TypeOutline[];
}

export interface FieldOutline extends Declaration {
  /** Null where the language infers it. */
  readonly type: TypeUse | null;
  /** The initial value, where it is a plain string literal. */
  readonly constant: string | null;
  /** Has an initial value of any kind. */
  readonly initialized: boolean;
}

export interface MethodOutline extends Declaration {
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly ParameterOutline[];
  /** `void` for none; null for a constructor, and where the language infers it. */
  readonly returns: TypeUse | null;
  readonly throws: readonly TypeUse[];
  /** Kotlin's `suspend`. */
  readonly suspending: boolean;
  /** Added by the compiler or by Lombok, so it has no text in the file. */
  readonly implicit: boolean;
}

export interface ParameterOutline {
  readonly name: string;
  /** For varargs, the type of one element. */
  readonly type: TypeUse;
  readonly varargs: boolean;
  readonly hasDefault: boolean;
}
