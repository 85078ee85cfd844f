const OLDEST = { major: 20, minor: 19 };

/**
 * @param {string} version such as "20.19.1"
 * @returns {string | undefined}
 */
export function whyNodeIsUnfit(version) {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if (major > OLDEST.major || (major === OLDEST.major && minor >= OLDEST.minor)) return undefined;
  return `Node ${version} is too old: get ${OLDEST.major}.${OLDEST.minor} or later from https://nodejs.org`;
}
