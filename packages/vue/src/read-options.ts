import { isPlainObject, MAX_DEPTH } from '@tidewell/core/internal'
import { toRaw, toValue, unref } from 'vue'

/** The options whose insides say which request is meant, and so are followed to any depth. */
const DEEP = new Set(['params', 'query', 'body', 'headers', 'key', 'tags', 'retry'])

/**
 * The options as they are now, free of refs and proxies. A later change to a reactive object must
 * not reach a request that was signed before it, and a proxy breaks a schema's private state.
 */
export function readOptions(source: unknown): unknown {
  const options = toValue(source)
  return Array.isArray(options) ? options.map((item) => readOne(toValue(item))) : readOne(options)
}

function readOne(options: unknown): unknown {
  if (!isPlainObject(options)) return options
  return mapFields(options, (value, name) =>
    DEEP.has(name) ? copy(value, new Set()) : toRaw(unref(value)),
  )
}

function copy(source: unknown, ancestors: Set<unknown>): unknown {
  const value = unref(source)
  const isContainer = Array.isArray(value) || isPlainObject(value)
  // A cycle, or too deep a nest, is left for core to refuse.
  if (!isContainer || ancestors.has(value) || ancestors.size > MAX_DEPTH) return value
  ancestors.add(value)
  const copyPart = (part: unknown) => copy(part, ancestors)
  const result = Array.isArray(value) ? value.map(copyPart) : mapFields(value, copyPart)
  ancestors.delete(value)
  return result
}

function mapFields(object: object, map: (value: unknown, name: string) => unknown): object {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, map(value, name)]))
}
