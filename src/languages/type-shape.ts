/** A type as the source spells it: `name` is simple, dotted, a primitive, or a type variable. */
export interface TypeUse {
  /** `?` for a wildcard or star projection. */
  readonly name: string;
  readonly arguments: readonly TypeUse[];
  readonly dimensions: number;
  /** Kotlin's `?` suffix. */
  readonly nullable: boolean;
  /** Set on the canonical form of Kotlin's `Array<T?>`. */
  readonly nullableElements?: true;
  /** A wildcard's bound; Kotlin's `out` is `extends` and its `in` is `super`. */
  readonly bound?: { readonly kind: 'extends' | 'super'; readonly type: TypeUse };
}
