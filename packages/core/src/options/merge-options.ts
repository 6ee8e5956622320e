import { assertOption } from '../checks/assert-option.ts'
import { toMs } from '../checks/duration.ts'
import type { HttpOptions } from './request-options.ts'
import { toRetryOptions, type RetryOptions } from './retry-policy.ts'

/** Merges `over` into a copy of `base`. A field that is `undefined` in `over` is skipped. */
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
 * Checks a request's options and merges them over the client's. `query` is merged later, when the
 * URL is built, and `headers` for each attempt.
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

function checkOptions(options: HttpOptions & { schema?: object }): void {
  const { timeout = 0, deadline = 0, schema, signal } = options
  toMs(timeout, 'timeout')
  toMs(deadline, 'deadline')
  assertOption(!schema || '~standard' in Object(schema), 'schema', 'a Standard Schema')
  assertOption(!signal || 'aborted' in Object(signal), 'signal', 'an AbortSignal')
}
