import { describe } from 'vitest';
import { testRule } from './support.ts';

const RULE = 'swallowed-exception';
const catching = (...clauses) =>
  `class Sample { void go() {\n${clauses.map((clause) => `try { run(); } ${clause}`).join('\n')}\n} }`;

describe('reports', () =>
  testRule(RULE, {
    'an empty block': catching('»catch (Exception e) {}', '»catch (A | B e) {\n;\n}'),
    'a new exception with only the text of the old': catching(
      '»catch (Exception e) { throw new Failure("a"); }',
      '»catch (Exception e) { throw new Failure(e.getMessage()); }',
      '»catch (Exception e) { throw new Failure("a" + e); }',
      '»catch (Exception e) { String text = String.format("%s", e); throw new Failure(text); }',
      '»catch (Exception e) { log.error("a", e); throw new Failure("a"); }',
    ),
    'a nested catch once': catching(
      'catch (A e) { try { run(); } catch (B other) {\n»throw new Failure(e); } }',
    ),
  }));

describe('is silent on', () =>
  testRule(RULE, {
    'a comment or a telling name': catching(
      'catch (A e) { /* optional */ }',
      'catch (A e) {} // optional',
      'catch (A ignored) {}',
    ),
    'a cause that is kept': catching(
      'catch (A e) { throw e; }',
      'catch (A e) { throw new Failure("a" + e.getMessage(), e); }',
      'catch (A e) { throw new Failure(e.getCause()); }',
      'catch (A e) { Throwable root = unwrap(e); throw new Failure(root); }',
      'catch (A e) { throw new Failure("a").initCause(e); }',
    ),
    'a throw that runs later': catching('catch (A e) { later(() -> { throw new Failure("a"); }); }'),
  }));
