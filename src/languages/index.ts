import { groovy } from './groovy.ts';
import { java } from './java.ts';
import { kotlin } from './kotlin.ts';
import type { LanguageName } from './language-name.ts';
import type { Language } from './language.ts';

export const LANGUAGES: Readonly<Record<LanguageName, Language>> = { java, kotlin, groovy };
