import { assertOption } from '../../checks/assert-option.ts'
import type { RequestOptions } from '../../options/request-options.ts'
import { joinUrl, originOf } from '../../request/url/resolve-url.ts'
import { isUrl } from './is-url.ts'

/** Normalises the option `name`. Throws unless it is an origin. */
export function toOrigin(origin: string, name: string): string {
  const isBare = typeof origin === 'string' && /^[^/]+:\/\/[^/\\?#@*]+\/?$/.test(origin)
  assertOption(isBare && isUrl(origin), name, "an origin with no path, such as 'https://a.example'")
  return originOf(origin)
}

export function toOrigins(origins: readonly string[], name: string): string[] {
  assertOption(Array.isArray(origins), name, 'an array of origins')
  return origins.map((origin, index) => toOrigin(origin, `${name}[${index}]`))
}

export function pageOrigin(): string | undefined {
  // A worker made from a `blob:` URL belongs to the origin inside it.
  const href = globalThis.location?.href?.replace(/^blob:/, '')
  return href && isUrl(href) ? originOf(href) : undefined
}

/** The app's own origin: that of `baseUrl`, or else of the page. It is `undefined` with neither. */
export function homeOrigin({ baseUrl }: RequestOptions): string | undefined {
  return baseUrl ? originOf(joinUrl(baseUrl, '')) : pageOrigin()
}
