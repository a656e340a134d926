import path from 'node:path';
import { expect, it } from 'vitest';
import { beansmith, shell, succeed } from '../support/cli.ts';
import { folderWith, read, writeFiles } from '../support/folders.ts';
import { mavenTest } from '../support/maven.ts';
import { BOOT_3 } from '../support/platforms.ts';
import { bootProject, MAIN, TEST } from '../support/spring-project.ts';

const CLASS = `${MAIN}/OrderNotFoundException.java`;

function installPack(project, version, files) {
  const manifest = JSON.stringify({ name: '@acme/templates', version });
  const pack = folderWith({
    'package.json': manifest,
    'beansmith.json': '{ "licenceHeader": "Copyright Acme" }',
    ...files,
  });
  const tarball = succeed(pack, 'npm', ['pack', '--silent']).trim();
  succeed(project, 'npm', ['install', '--save-dev', path.join(pack, tarball)]);
}

it("a pack's change reaches a class that was edited by hand, and both changes run", async () => {
  const project = bootProject({ 'package.json': '{ "private": true }' }, BOOT_3);
  const marker = {
    'templates/partials/annotations.hbs': 'import org.springframework.core.annotation.Order;\n@Order(1)\n',
  };
  installPack(project, '1.0.0', marker);
  shell(project, 'beansmith init --extends @acme/templates; beansmith generate exception OrderNotFound');
  expect(read(project, CLASS)).toMatch(/Copyright Acme[^]*@Order\(1\)/);

  const method = '\n    public boolean isRetryable() {\n        return true;\n    }\n}\n';
  writeFiles(project, { [CLASS]: read(project, CLASS).replace(/\}\n$/, method) });
  expect(beansmith(project, 'status', '--check')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`edited   ${CLASS}`),
  });

  const original = read(path.join(import.meta.dirname, '../..'), 'templates/exception/java/class.hbs');
  const improved = original.replace(
    /\}\n$/,
    '\n    public String team() {\n        return "platform";\n    }\n}\n',
  );
  installPack(project, '1.1.0', { ...marker, 'templates/exception/java/class.hbs': improved });
  expect(beansmith(project, 'status', '--check')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(`outdated  ${CLASS}`),
  });

  shell(project, 'beansmith update; beansmith status --check');
  writeFiles(project, {
    [`${TEST}/BothChangesTest.java`]: `package com.acme;
      class BothChangesTest {
        @org.junit.jupiter.api.Test void arePresent() {
          OrderNotFoundException exception = new OrderNotFoundException("gone");
          org.junit.jupiter.api.Assertions.assertEquals("true platform", exception.isRetryable() + " " + exception.team());
        }
      }`,
  });
  const { passed, failed } = await mavenTest(project, BOOT_3);
  expect([failed, passed]).toEqual([{}, expect.arrayContaining(['BothChangesTest.arePresent'])]);
});
