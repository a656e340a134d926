import { camelCase } from 'change-case';
import { LANGUAGE_NAMES } from '../../languages/language-name.ts';
import { defineGenerator } from '../declaration.ts';
import { NO_FILTER, planFilter } from './filter.ts';
import { defaultMode, planRegistration, REGISTRATION_MODES } from './registration-mode.ts';
import { planTestSupport } from './test-support.ts';

const FEATURES = [
  'autowire',
  'introspection',
  'properties',
  'events',
  'when-ready',
  'proxy',
  'registration',
  'overrides',
  'thread-binding',
] as const;

export const contextHolder = defineGenerator({
  name: 'context-holder',
  summary: 'Static access to beans for objects that Spring does not create',
  examples: ['', 'Beans --with autowire,events', '--with all --register auto-config'],
  languages: LANGUAGE_NAMES,
  className: { default: 'SpringContextHolder' },
  requires: ['spring-context'],
  options: {
    with: { type: 'choices', choices: FEATURES, describe: 'Features beyond bean lookup' },
    register: {
      type: 'choice',
      choices: REGISTRATION_MODES,
      describe: 'How Spring finds the holder',
      detect: defaultMode,
    },
  },
  async plan(request) {
    const { answers, className } = request;
    const filter = answers.with.includes('thread-binding')
      ? planFilter(answers.register, request)
      : NO_FILTER;
    const registration = await planRegistration(answers.register, [className, ...filter.beans], request);
    const support = planTestSupport(request);
    return {
      model: {
        features: Object.fromEntries(FEATURES.map((name) => [camelCase(name), answers.with.includes(name)])),
        register: answers.register,
        hasTestSupport: support.files.length > 0,
      },
      files: [
        { template: 'class', className, role: 'main' },
        { template: 'test', className, role: 'test' },
        ...filter.files,
        ...support.files,
      ],
      registrations: [...registration.registrations, ...support.registrations],
      notes: [...registration.notes, ...filter.notes, ...support.notes],
    };
  },
});
