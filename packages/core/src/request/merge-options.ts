import { toMs, type Duration } from './duration.ts'
import type { HttpOptions } from './options.ts'
import { toRetryOptions, type RetryOptions } from './retry-policy.ts'
import { demand, demandChoice, demandCount, demandFunction, demandFunctionList } from './usage.ts'

/** Lays `over` on `base`, except where it is `undefined`. */
export function mergeDefined<Base extends object, Over extends object>(
  base: Base,
  over: Over,
): Base & Over {
  const merged = { ...base, ...over } as Record<string, unknown>
  for (const name in over) {
    if (over[name] !== undefined) continue
    if (Object.hasOwn(base, name)) merged[name] = (base as typeof merged)[name]
    else delete merged[name]
  }
  return merged as Base & Over
}

/**
 * Lays a request's options on a client's and refuses bad ones. `query` merges when the URL is
 * built, and `headers` for each attempt.
 */
export function mergeOptions<Own extends HttpOptions>(
  defaults: HttpOptions,
  own: Own,
): Own & { retry: RetryOptions } {
  checkOptions(own)
  const merged: HttpOptions = mergeDefined(defaults, own)
  const retry = toRetryOptions(defaults.retry)
  merged.retry = own.retry === undefined ? retry : mergeDefined(retry, toRetryOptions(own.retry))
  if (defaults.middleware && own.middleware) {
    merged.middleware = [...defaults.middleware, ...own.middleware]
  }
  return merged as Own & { retry: RetryOptions }
}

function checkOptions(options: HttpOptions): void {
  // Most calls give two or three options of the many that there are.
  for (const name in options) {
    const value: unknown = options[name as keyof HttpOptions]
    if (value !== undefined) checkOption(name, value)
  }
}

function checkOption(name: string, value: unknown): unknown {
  switch (name) {
    case 'timeout':
    case 'deadline':
      return toMs(value as Duration, name)
    case 'maxBytes':
      return demandCount(value, name)
    case 'responseType':
      return demandChoice(value, name, ['auto', 'json', 'text', 'blob', 'bytes'])
    case 'fetch':
    case 'serializeQuery':
    case 'onDownloadProgress':
    case 'onUploadProgress':
      return demandFunction(value, name)
    case 'allowedOrigins':
      return demand(
        Array.isArray(value) && value.every((origin) => /^[^/]+:\/\//.test(origin)),
        name,
        "an array of origins such as 'https://example.com'",
      )
    case 'middleware':
      return demandFunctionList(value, name)
    case 'schema':
      return demand(!value || '~standard' in Object(value), name, 'a Standard Schema')
    case 'signal':
      return demand(!value || 'aborted' in Object(value), name, 'an AbortSignal')
    default:
      return undefined
  }
}
