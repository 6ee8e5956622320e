import { assertOption } from '../checks/assert-option.ts'
import { checkEach, type Check } from '../checks/check-each.ts'
import { toMs } from '../checks/duration.ts'
import type { HttpOptions } from './request-options.ts'
import { toRetryOptions, type RetryOptions } from './retry-policy.ts'

const CHECKS: Record<string, Check> = {
  timeout: toMs,
  deadline: toMs,
  schema: (value, name) =>
    assertOption(!value || '~standard' in Object(value), name, 'a Standard Schema'),
  signal: (value, name) =>
    assertOption(!value || 'aborted' in Object(value), name, 'an AbortSignal'),
}

/** Merges `over` into a copy of `base`. A field that is `undefined` in `over` is skipped. */
export function mergeDefined<Base extends object, Over extends object>(
  base: Base,
  over: Over,
): Base & Over {
  return skipUndefined({ ...base, ...over }, base, over)
}

/**
 * A copy of `over` that has `base` as its prototype. It takes less memory than a copy of both, but
 * must not be spread or given to the app.
 */
export function inherit<Base extends object, Over extends object>(
  base: Base,
  over: Over,
): Base & Over {
  // The prototype is set again, since copying a field named `__proto__` would have replaced it.
  return Object.setPrototypeOf(Object.assign(Object.create(base), over), base)
}

/** Like `mergeDefined`, through `inherit`. */
export const inheritDefined: typeof mergeDefined = (base, over) =>
  skipUndefined(inherit(base, over), base, over)

function skipUndefined(merged: any, base: any, over: any): any {
  for (const name in over) {
    if (over[name] !== undefined) continue
    if (Object.hasOwn(base, name)) merged[name] = base[name]
    else delete merged[name]
  }
  return merged
}

/**
 * Checks a request's options and merges them over the client's. `query` is merged later, when the
 * URL is built, and `headers` for each attempt.
 */
export function mergeOptions<Own extends HttpOptions>(
  defaults: HttpOptions,
  own: Own,
  merge = mergeDefined,
): Own & { retry: RetryOptions } {
  checkEach(own, CHECKS)
  const merged: HttpOptions = merge(defaults, own)
  const retry = toRetryOptions(defaults.retry)
  merged.retry = own.retry === undefined ? retry : mergeDefined(retry, toRetryOptions(own.retry))
  if (defaults.middleware && own.middleware) {
    merged.middleware = [...defaults.middleware, ...own.middleware]
  }
  return merged as Own & { retry: RetryOptions }
}
