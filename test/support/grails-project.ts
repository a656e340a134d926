import { folderWith } from './folders.ts';

export const RESOURCES = 'grails-app/conf/spring/resources.groovy';

const APPLICATION = `package shop

import grails.boot.config.GrailsAutoConfiguration

class Application extends GrailsAutoConfiguration {
}
`;

const BUILD = `apply plugin: 'org.grails.grails-web'

dependencies {
    implementation 'org.grails:grails-web-boot'
    testImplementation 'org.grails:grails-web-testing-support'
}
`;

/** A Grails web application in `shop`, with no `src` folder, plus `files`. */
export function grailsProject(files = {}, version = '6.2.3') {
  return folderWith({
    'build.gradle': BUILD,
    'gradle.properties': `grailsVersion=${version}\n`,
    'grails-app/init/shop/Application.groovy': APPLICATION,
    ...files,
  });
}
