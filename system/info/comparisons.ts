import { textOf, type InfoRegistry, type Reader } from './registry.js';

type Tests<T> = Record<string, (first: T, second: T) => boolean>;

const STRING_TESTS: Tests<string> = {
  isempty: (text) => text === '',
  isequal: (text, other) => text === other,
  startswith: (text, other) => text.startsWith(other),
  endswith: (text, other) => text.endsWith(other),
  contains: (text, other) => text.includes(other),
};

const INTEGER_TESTS: Tests<number> = {
  isequal: (value, other) => value === other,
  isgreater: (value, other) => value > other,
  isgreaterorequal: (value, other) => value >= other,
  isless: (value, other) => value < other,
  islessorequal: (value, other) => value <= other,
  iseven: (value) => value % 2 === 0,
  isodd: (value) => value % 2 !== 0,
};

/** Times such as 01:30 compare as seconds. */
const toInteger = (text: string): number =>
  text.split(':').reduce((sum, part) => sum * 60 + (parseInt(part, 10) || 0), 0);

/** `String.IsEqual(info, text)`, `Integer.IsGreater(info, number)` and their kin. Case does not matter. */
export function addComparisons(info: InfoRegistry): void {
  function add<T>(
    family: string,
    tests: Tests<T>,
    convert: (text: string) => T,
    unknown: (text: string) => string,
  ) {
    const operand = (text: string, fallback: string): Reader<T> => {
      const read = info.labels.compile(text) ?? (() => fallback);
      return (scope) => convert(textOf(read(scope)));
    };
    info.booleans.addFamily(([head, call]) => {
      const test = head?.name === family && call && Object.hasOwn(tests, call.name) && tests[call.name];
      if (!test) return undefined;
      const [subject = '', ...rest] = call.args;
      const other = rest.join(',');
      const [first, second] = [operand(subject, unknown(subject)), operand(other, other)];
      return (scope) => test(first(scope), second(scope));
    });
  }

  add(
    'string',
    STRING_TESTS,
    (text) => text.toLowerCase(),
    () => '',
  );
  add('integer', INTEGER_TESTS, toInteger, (text) => text);
}
