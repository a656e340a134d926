import { describe, expect, it } from 'vitest';
import { beansmith } from '../support/cli.ts';
import { folderWith, read, snapshot, writeFiles } from '../support/folders.ts';
import { pom, starter } from '../support/pom.ts';
import { APPLICATION, MAIN } from '../support/spring-project.ts';

const REPOSITORY = { '.git/HEAD': '', 'src/App.vue': '', 'ui/node_modules/bridge/build.gradle': '' };
const LATE = `${MAIN}/LateException.java`;

const buildIn = (folder) => ({
  [`${folder}/pom.xml`]: pom({ boot: '3.5.16', release: 17 }, { dependencies: [starter('')] }),
  [`${folder}/${MAIN}/ShopApplication.java`]: APPLICATION,
});
const json = (folder, ...args) => JSON.parse(beansmith(folder, ...args, '--json').stdout);

describe('in a folder above the builds', () => {
  it("every command means the repository's only build", () => {
    const folder = folderWith({ ...REPOSITORY, ...buildIn('apps/shop') });

    beansmith(folder, 'init');
    beansmith(folder, 'g', 'exception', 'Late');

    expect(read(folder, `apps/shop/${LATE}`)).toContain('package com.acme;');
    expect(json(folder, 'status').files).toMatchObject([{ path: LATE, status: 'current' }]);
    expect(json(folder, 'remove', 'LateException').files).toContainEqual({ path: LATE, action: 'delete' });
  });

  it("the doctor follows that build's configuration", () => {
    const folder = folderWith({
      ...REPOSITORY,
      ...buildIn('shop'),
      [`shop/${MAIN}/Quiet.java`]: 'package com.acme; class Quiet { { try { run(); } catch (Error e) {} } }',
    });
    expect(json(folder, 'doctor').findings).toMatchObject([{ file: `shop/${MAIN}/Quiet.java` }]);

    const config = { formatVersion: 1, doctor: { disable: ['swallowed-exception'] } };
    writeFiles(folder, { 'shop/beansmith.json': JSON.stringify(config) });
    expect(json(folder, 'doctor').findings).toEqual([]);
  });

  it.each([
    ['several builds', { ...REPOSITORY, ...buildIn('billing'), ...buildIn('shop') }, 'billing, shop.'],
    ['a build in another repository', { ...REPOSITORY, ...buildIn('shop'), 'shop/.git': '' }, 'shop.'],
    ['a build outside any repository', buildIn('shop'), 'shop.'],
  ])('nothing is written beside %s', (_, files, choices) => {
    const folder = folderWith(files);
    const before = snapshot(folder);

    const { status, stderr } = beansmith(folder, 'g', 'exception', 'com.acme.Late');

    expect(stderr).toContain(`Choose with --project: ${choices}`);
    expect(status).toBe(1);
    expect(snapshot(folder)).toEqual(before);
  });

  it('a folder with sources of its own stays the project', () => {
    const own = { [`${MAIN}/ShopApplication.java`]: APPLICATION };
    const folder = folderWith({ ...REPOSITORY, ...own, ...buildIn('samples/demo') });

    beansmith(folder, 'g', 'exception', 'Late');

    expect(read(folder, LATE)).toContain('class LateException');
  });
});
