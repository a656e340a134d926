import { generate } from '../../src/index.ts';

/** Runs generators into one project. `settings` apply to every run. */
export function generatorFor(project, settings = {}) {
  return (generator, name?, options = {}, more = {}) =>
    generate({ project, generator, name, options, ...settings, ...more });
}

/** The error that a promise rejects with. */
export function failureOf(promise) {
  return promise.then(
    () => Promise.reject(new Error('Expected a failure')),
    (error) => error,
  );
}
