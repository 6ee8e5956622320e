let hidesCookies: boolean | undefined

/**
 * Whether `fetch` follows a browser's rules: it manages cookies out of a script's sight, and applies
 * CORS. This tests `Request` itself, since a test's DOM or a server's shims may define `window`.
 */
export function fetchHidesCookies(): boolean {
  hidesCookies ??= !new Request('http://host', { headers: { cookie: 'a=b' } }).headers.has('cookie')
  return hidesCookies
}

/** Whether this is a page or a mobile app, which has one user at a time. A server may have many. */
export function isSingleUserRuntime(): boolean {
  return fetchHidesCookies() || globalThis.navigator?.product === 'ReactNative'
}
