/**
 * A URL's path alone, for error messages. The origin may hold a password, and the query a token.
 */
export function barePath(url: string): string {
  return url.replace(/[?#][^]*|^[^/]*\/\/[^/?#]*/g, '')
}
