import { isPlainObject, MAX_DEPTH } from '@tidewell/core/internal'
import { isProxy, isRef, toRaw, toValue, unref, type MaybeRefOrGetter } from 'vue'

/** The options whose contents identify the request, and so are unwrapped to any depth. */
const DEEP_OPTIONS = new Set(['params', 'query', 'body', 'headers', 'key', 'tags', 'retry'])

/** The boolean options, which may each be a getter. */
const FLAGS = new Set([
  'enabled',
  'keepPreviousData',
  'refetchOnMount',
  'refetchOnFocus',
  'refetchOnReconnect',
  'refetchInBackground',
  'refetchPatched',
  'reconnect',
  'durable',
])

/** Options whose `enabled` may also be a ref or a getter. */
export type WithReactiveEnabled<Options> = Options extends object
  ? Omit<Options, 'enabled'> & { enabled?: MaybeRefOrGetter<boolean | undefined> }
  : Options

/**
 * Returns the current options, free of refs and proxies. A later change to a reactive object must
 * not alter a request whose signature is already computed, and a proxy breaks a schema's private
 * fields.
 */
export function readOptions(given: unknown): unknown {
  const options = toValue(given)
  return Array.isArray(options)
    ? options.map((item) => readSingle(toValue(item)))
    : readSingle(options)
}

/** Like `readOptions`, for one query's options or one filter. */
export function readSingle(options: unknown): unknown {
  if (!isPlainObject(options)) return options
  return mapFields(options, (value, name) => {
    if (DEEP_OPTIONS.has(name)) return copy(value, [])
    if (FLAGS.has(name)) return readFlag(value)
    const own = unref(value)
    // The filters are read now, so that a write invalidates what they matched when it was called.
    if (name === 'invalidates' && Array.isArray(own))
      return own.map((item) => readSingle(unref(item)))
    if (name === 'live' && isPlainObject(own))
      return { ...toRaw(own), stream: readSingle(own.stream) }
    return toRaw(own)
  })
}

export function readFlag(given: unknown): unknown {
  const value = unref(given)
  if (typeof value !== 'function') return toRaw(value)
  // A function that expects an argument is not a getter. Core throws a `usage` error for it.
  if (value.length) return value
  // A getter such as `() => user.value?.isAdmin` means `false` when it returns `undefined`, and not
  // "use the default".
  return unref(value()) ?? false
}

/** Whether a value is small, and holds no ref, proxy or function at any depth. */
export function isStatic(value: any, depth = 0): boolean {
  if (typeof value !== 'object' || !value) return typeof value !== 'function'
  if (depth > 4 || isRef(value) || isProxy(value)) return false
  if (Array.isArray(value)) {
    if (value.length >= 20) return false
    for (let at = 0; at < value.length; at++) if (!isStatic(value[at], depth + 1)) return false
    return true
  }
  for (const name in value) if (!isStatic(value[name], depth + 1)) return false
  return true
}

function copy(given: unknown, ancestors: unknown[]): unknown {
  if (typeof given !== 'object') return given
  const value = unref(given)
  const isContainer = Array.isArray(value) || isPlainObject(value)
  // A cycle or too deep a nesting is passed on, and core throws a `usage` error for it.
  if (!isContainer || ancestors.includes(value) || ancestors.length > MAX_DEPTH) return value
  ancestors.push(value)
  const copyPart = (part: unknown) => copy(part, ancestors)
  const result = Array.isArray(value) ? value.map(copyPart) : mapFields(value, copyPart)
  ancestors.pop()
  return result
}

function mapFields(
  object: Record<string, unknown>,
  map: (value: unknown, name: string) => unknown,
): object {
  let result: Record<string, unknown> = {}
  for (const name of Object.keys(object)) {
    const value = map(object[name], name)
    // Assigning to this name would set the prototype.
    if (name === '__proto__') result = { ...result, [name]: value }
    else result[name] = value
  }
  return result
}
