import { folderWith } from './folders.ts';
import { pom, starter } from './pom.ts';

export const APPLICATION = `package com.acme;

import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class ShopApplication {}
`;

export const MAIN = 'src/main/java/com/acme';
export const TEST = 'src/test/java/com/acme';

/** A single-module Boot project in `com.acme` with Spring Web and the test starter, plus `files`. */
export function bootProject(files = {}, platform = { boot: '3.5.16', release: 17 }, options = {}) {
  const dependencies = [starter('web'), starter('test'), ...(options.dependencies ?? [])];
  return folderWith({
    'pom.xml': pom(platform, { ...options, dependencies }),
    [`${MAIN}/ShopApplication.java`]: APPLICATION,
    ...files,
  });
}
