export const LANGUAGE_NAMES = ['java', 'kotlin', 'groovy'] as const;

export type LanguageName = (typeof LANGUAGE_NAMES)[number];

export const SOURCE_EXTENSIONS: Readonly<Record<LanguageName, string>> = {
  java: '.java',
  kotlin: '.kt',
  groovy: '.groovy',
};
