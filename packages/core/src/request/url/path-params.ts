import { assertOption, detail, throwUsageError } from '../../checks/assert-option.ts'
import { typeName } from '../../data/plain-data.ts'
import type { RequestOptions } from '../../options/request-options.ts'
import { toUrlText } from './query-string.ts'

/** Fills the `:name` placeholders of a URL's path. No value can add a segment or climb out of one. */
export function fillParams(url: string, params: RequestOptions['params']): string {
  if (!params && !/:[a-z_]/i.test(url)) return url
  // The entries of a `Map` or `URLSearchParams` are not fields, so they would go unnoticed.
  const hasEntries =
    /^(Map|URLSearchParams)$/.test(typeName(params)) && [...(params as Map<string, unknown>)].length
  assertOption(!hasEntries, 'params', 'a plain object; did you mean `query`?')
  const unused = new Set(Object.keys(params ?? {}))
  // The second alternative passes over the query and the fragment.
  const filled = url.replace(/:([a-z_]\w*)|[?#][^]*/gi, (match, name: string, at: number) => {
    if (!name) return match
    const isGiven = !!params && Object.hasOwn(params, name)
    // Inside a segment, as in `/jobs/7:cancel`, a colon is plain text unless `params` names it.
    if (!isGiven && at > 0 && url[at - 1] !== '/') return match
    const value = isGiven ? (params as Record<string, unknown>)[name] : undefined
    if (value === undefined || value === null) {
      throwUsageError(
        `\`params.${name}\` is ${value}${detail('; give it a value, or disable the query until it has one')}`,
      )
    }
    const text = toUrlText(value, `params.${name}`)
    if (/^\.{0,2}$/.test(text)) throwUsageError(`\`params.${name}\` cannot be "${text}"`)
    unused.delete(name)
    return encodeURIComponent(text)
  })
  for (const name of unused)
    throwUsageError(`the URL has no :${name} for \`params\`${detail('; did you mean `query`?')}`)
  return filled
}

/**
 * Refuses a filter's URL prefix that is written as a pattern, such as `/users/:id`, which would
 * match nothing.
 */
export function assertLiteralPrefix(prefix: string): void {
  const [, pattern] = /^(?:[^?#]*\/)?(:[a-z_]\w*|\{\w+\}|[^/?#]*\*(?=\/|$))/i.exec(prefix) ?? []
  if (!pattern) return
  throwUsageError(
    `a prefix cannot hold \`${pattern}\`${detail('; fill it in, end the prefix before it, or give { url, params }')}`,
  )
}
