export const isSsid = (name: string): boolean => name !== '' && Buffer.byteLength(name) <= 32;

/** WPA takes a phrase, or the key itself in hexadecimal. */
export function isWifiPassword(password: string): boolean {
  const length = Buffer.byteLength(password);
  return (length >= 8 && length <= 63 && !/\p{Cc}/u.test(password)) || /^[\da-f]{64}$/i.test(password);
}
