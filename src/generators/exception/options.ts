import type { AnswersTo, Options } from '../declaration.ts';
import { itemsUpTo, variableNameIn } from '../variables.ts';
import { readBase } from './base-class.ts';
import { CONSTRUCTOR_KINDS } from './constructors.ts';
import { readFields } from './fields.ts';
import { readMessage } from './message.ts';
import { readStatus } from './status.ts';

export const options = {
  checked: { type: 'boolean', describe: 'Make it a checked exception' },
  extends: {
    type: 'string',
    form: 'type',
    describe: 'Base class, from the JDK, Spring or the project',
    check: (type, destination, { checked }) => readBase(type, checked === true, destination),
  },
  field: {
    type: 'list',
    form: 'name:type',
    describe: 'A final field with its getter',
    identify: variableNameIn,
    check: (spec, destination, { field }) => readFields(itemsUpTo(spec, field), destination),
  },
  message: {
    type: 'string',
    form: 'text',
    describe: 'Message to build, in which {name} stands for a field',
    check: async (text, destination, { field }) =>
      readMessage(text, await readFields(typeof field === 'object' ? field : [], destination)),
  },
  constructors: {
    type: 'choices',
    choices: CONSTRUCTOR_KINDS,
    describe: 'Constructors, by what they take besides the fields',
    default: ['message', 'message-cause'],
    required: true,
  },
  code: { type: 'string', form: 'text', describe: 'Error code' },
  status: {
    type: 'string',
    form: 'status',
    describe: 'HTTP status for Spring Web to answer with, such as 404',
    check: (status, { project }) => readStatus(status, project.module),
  },
} as const satisfies Options;

export type ExceptionAnswers = AnswersTo<typeof options>;
