let hidesCookies: boolean | undefined

/** Goes by what `fetch` does, since a test's DOM or a server's shims may define `window`. */
export function fetchHidesCookies(): boolean {
  hidesCookies ??= !new Request('http://host', { headers: { cookie: 'a=b' } }).headers.has('cookie')
  return hidesCookies
}

/** A page or a mobile app has one user at a time. Any other process may be serving many. */
export function isSingleUserRuntime(): boolean {
  return fetchHidesCookies() || globalThis.navigator?.product === 'ReactNative'
}
