import { isPlainObject, MAX_DEPTH } from '@tidewell/core/internal'
import { isProxy, isRef, toRaw, toValue, unref, type MaybeRefOrGetter } from 'vue'

/** The options whose insides say which request is meant, and so are followed to any depth. */
const DEEP = new Set(['params', 'query', 'body', 'headers', 'key', 'tags', 'retry'])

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
 * The options as they are now, free of refs and proxies. A later change to a reactive object must
 * not reach a request that was signed before it, and a proxy breaks a schema's private state.
 */
export function readOptions(source: unknown): unknown {
  const options = toValue(source)
  return Array.isArray(options) ? options.map((item) => readOne(toValue(item))) : readOne(options)
}

/** The same for one query's options or one filter. */
export function readOne(options: unknown): unknown {
  if (!isPlainObject(options)) return options
  return mapFields(options, (value, name) => {
    if (DEEP.has(name)) return copy(value, [])
    if (FLAGS.has(name)) return readFlag(value)
    const own = unref(value)
    // Read now, so that a write invalidates what its filters named when it was called.
    if (name === 'invalidates' && Array.isArray(own)) return own.map((item) => readOne(unref(item)))
    if (name === 'live' && isPlainObject(own)) return { ...toRaw(own), stream: readOne(own.stream) }
    return toRaw(own)
  })
}

export function readFlag(source: unknown): unknown {
  const value = unref(source)
  if (typeof value !== 'function') return toRaw(value)
  // A function that expects an argument is no getter, and is left for core to refuse.
  if (value.length) return value
  // `() => user.value?.isAdmin` means no while it gives `undefined`, and not "use the default".
  return unref(value()) ?? false
}

/** Whether a value is small, and holds no ref, proxy or function at any depth. */
export function isStatic(value: any, depth = 0): boolean {
  if (typeof value !== 'object' || !value) return typeof value !== 'function'
  if (depth > 4 || isRef(value) || isProxy(value)) return false
  if (Array.isArray(value))
    return value.length < 20 && value.every((item) => isStatic(item, depth + 1))
  for (const name in value) if (!isStatic(value[name], depth + 1)) return false
  return true
}

function copy(source: unknown, ancestors: unknown[]): unknown {
  if (typeof source !== 'object') return source
  const value = unref(source)
  const isContainer = Array.isArray(value) || isPlainObject(value)
  // A cycle, or too deep a nest, is left for core to refuse.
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
