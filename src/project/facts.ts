import type { LanguageName } from '../languages/language-name.ts';
import type { SourceOutline, TypeOutline } from '../sources/outline.ts';

/** Something read from the project. With no `source` it is unknown, and `value` is the safe default. */
export interface Fact<T> {
  readonly value: T;
  /** The file it came from, relative to the project root, or the flag that set it. */
  readonly source: string | null;
}

export type Library =
  | 'spring-context'
  | 'spring-boot'
  | 'spring-web'
  | 'spring-tx'
  | 'spring-security'
  | 'spring-aspects'
  | 'spring-test'
  | 'servlet'
  | 'jpa'
  | 'validation'
  | 'hibernate-validator'
  | 'hutool'
  | 'junit4'
  | 'junit5'
  | 'spock'
  | 'spock-spring'
  | 'mockito'
  | 'kotlinx-datetime';

export type SourceSet = 'main' | 'test';

/** A build and all its modules. Folders and files are absolute unless a comment says otherwise. */
export interface Build {
  readonly root: string;
  /** Null for a folder without a build file. */
  readonly tool: Fact<'maven' | 'gradle' | null>;
  readonly modules: readonly Module[];
}

export interface Module {
  /** Relative to the root, with forward slashes; `.` for the root itself. */
  readonly path: string;
  readonly folder: string;
  /** It only groups other modules, so no code belongs in it. */
  readonly aggregator: boolean;
  /** Source folders, whether or not they exist. New files go to the first. */
  readonly sourceRoots: Readonly<Record<SourceSet, Readonly<Record<LanguageName, readonly string[]>>>>;
  readonly resourceRoots: Readonly<Record<SourceSet, readonly string[]>>;
  /** The languages that the build compiles. */
  readonly languages: readonly LanguageName[];
  readonly javaRelease: Fact<number>;
  /** Upper case, such as `UTF-8`. */
  readonly encoding: Fact<string>;
  readonly springBoot: Fact<string | null>;
  /** At least major and minor; worked out from Boot's version where the build does not state it. */
  readonly springFramework: Fact<string | null>;
  readonly grails: Fact<string | null>;
  readonly enterpriseNamespace: Fact<'javax' | 'jakarta'>;
  /** What each source set compiles against, through starters and sibling modules too, with known versions. */
  readonly libraries: Readonly<Record<SourceSet, ReadonlyMap<Library, Fact<string | null>>>>;
  /** Paths of the sibling modules whose main classes this one sees, directly or through others. */
  readonly visibleModules: readonly string[];
  /** Paths of the sibling modules that are on its class path when it runs. */
  readonly runtimeModules: readonly string[];
  /** A formatter that the build enforces, and the command that applies it from the project root. */
  readonly formatter: Fact<{ readonly name: string; readonly command: string } | null>;
}

/** A type declared in the project's sources. */
export interface ProjectType {
  /** With dots between nested types. */
  readonly qualifiedName: string;
  readonly file: string;
  readonly language: LanguageName;
  readonly module: Module;
  readonly source: SourceOutline;
  readonly outline: TypeOutline;
}

/** Something that starts a Spring context: an application class, or a module's XML or Java configuration. */
export interface Application {
  readonly module: Module;
  readonly kind: 'boot' | 'grails' | 'xml' | 'java-config';
  readonly file: string;
  /** Qualified; null for XML. */
  readonly className: string | null;
  /** Packages that it scans, placeholders resolved; they may hold Ant wildcards. */
  readonly scanRoots: readonly string[];
  /** False when a scan root could not be worked out, so it may scan more than `scanRoots`. */
  readonly scanRootsComplete: boolean;
  /** XML bean definition files that it loads, the root context's first. */
  readonly xmlContexts: readonly string[];
}

/** A class that already gives static access to beans. */
export interface ExistingHolder {
  readonly qualifiedName: string;
  /** Null for a library's holder. */
  readonly type: ProjectType | null;
  /** Its static method from a `Class<T>` to the bean. */
  readonly lookupMethod: string;
  /** Whether it has the lifecycle and methods of the one that `context-holder` writes. */
  readonly generated: boolean;
}

export interface Style {
  readonly useTabs: Fact<boolean>;
  /** Spaces per level, or the width of a tab. */
  readonly indentWidth: Fact<number>;
  readonly lineWidth: Fact<number>;
  readonly lineEnd: Fact<'\n' | '\r\n'>;
  /** The comment that the neighbours share above `package`, with its comment marks and LF line ends. */
  readonly licenceHeader: Fact<string | null>;
  /** Further options from the project's Prettier configuration, such as `arrowParens`. */
  readonly prettierOptions: Readonly<Record<string, unknown>>;
}

export interface ProjectOptions {
  /** The `--project` folder, else the working directory. */
  readonly folder: string;
  readonly module?: string | undefined;
  readonly language?: LanguageName | undefined;
  /** Asked when several modules could be meant. Without it, that is an `ambiguous-module` error. */
  readonly chooseModule?: ((modulePaths: readonly string[]) => Promise<string>) | undefined;
}

/** One module of a build as a generator sees it. Each method reads only what it needs, once. */
export interface Project {
  readonly build: Build;
  readonly module: Module;
  readonly language: Fact<LanguageName>;
  /** Null when the module has no sources to tell by. */
  basePackage(): Promise<Fact<string | null>>;
  /** Where the module keeps its exceptions; null when it has none. */
  exceptionPackage(): Promise<Fact<string | null>>;
  /** The applications that load this module: its own, and those of modules that depend on it. */
  applications(): Promise<readonly Application[]>;
  /** Main types that this module can see, by simple, nested (`Outer.Inner`) or qualified name. */
  findTypes(name: string): Promise<readonly ProjectType[]>;
  /** The simple names of the visible source files, for suggestions. */
  typeNames(): readonly string[];
  /** The best holder that this module can see. */
  holder(): Promise<ExistingHolder | null>;
  /** How a new file at this absolute path should look. */
  style(file: string): Promise<Style>;
}
