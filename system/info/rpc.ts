import { method, type Method } from '../rpc/method.js';
import { array, boolean, record, string } from '../rpc/schema.js';
import { compileCondition } from './condition.js';
import { textOf, type InfoRegistry } from './registry.js';

const Names = array(string(), { minItems: 1 });

const answers = <T>(names: string[], answer: (name: string) => T): Record<string, T> =>
  Object.fromEntries(names.map((name) => [name, answer(name)]));

export const infoMethods = (info: InfoRegistry): Method[] => [
  method('XBMC.GetInfoLabels', {
    description: 'Reads info labels. An unknown one is empty.',
    permission: 'ReadData',
    params: { labels: Names },
    returns: record(string()),
    run: ({ labels }, { addon }) =>
      answers(labels, (name) => textOf(info.labels.compile(name)?.({ addon }) ?? '')),
  }),
  method('XBMC.GetInfoBooleans', {
    description: 'Evaluates conditions. An unknown one is false.',
    permission: 'ReadData',
    params: { booleans: Names },
    returns: record(boolean()),
    run: ({ booleans }, { addon }) =>
      answers(booleans, (name) => compileCondition(info, name, () => undefined)({ addon })),
  }),
];
