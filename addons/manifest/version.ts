// Kodi orders versions much as Debian does: [EPOCH:]UPSTREAM[-REVISION], with `~` before everything, even the end.

const VERSION = /^(?:(\d+):)?([a-z\d.+_@~]+)(?:-([a-z\d.+_@~-]*))?$/i;
const LONGEST = 100;

export const isVersion = (text: string): boolean => text.length <= LONGEST && VERSION.test(text);

/** A token is a run of digits or one other character. The order is `~`, the end, numbers, other characters. */
function rank(token: string | undefined): [number, number] {
  if (token === '~') return [0, 0];
  if (token === undefined) return [1, 0];
  return /\d/.test(token) ? [2, Number(token)] : [3, token.charCodeAt(0)];
}

function compareParts(a: string, b: string): number {
  const tokensOf = (part: string): string[] => part.toLowerCase().match(/\d+|\D/g) ?? [];
  const [left, right] = [tokensOf(a), tokensOf(b)];
  for (let at = 0; at < Math.max(left.length, right.length); at++) {
    const [[leftKind, leftValue], [rightKind, rightValue]] = [rank(left[at]), rank(right[at])];
    const order = leftKind - rightKind || leftValue - rightValue;
    if (order) return Math.sign(order);
  }
  return 0;
}

/** Negative when `a` is the older. As in Kodi, what is no version counts as 0.0.0. */
export function compareVersions(a: string, b: string): number {
  const partsOf = (text: string) => {
    const [, epoch = '0', upstream = '0.0.0', revision = ''] = VERSION.exec(text) ?? [];
    return [epoch, upstream, revision] as const;
  };
  const [left, right] = [partsOf(a), partsOf(b)];
  return (
    compareParts(left[0], right[0]) || compareParts(left[1], right[1]) || compareParts(left[2], right[2])
  );
}
