import { assertOption } from '../../checks/assert-option.ts'
import { assertDepth, isPlainObject, typeName } from '../../data/plain-data.ts'
import { toRequestError } from '../../errors/request-error.ts'
import { mergeDefined } from '../../options/merge-options.ts'

type QueryRecord = Record<string, unknown>

/** Copies the `query` option into a plain record. A name that is repeated gets an array. */
export function toQueryRecord(query: object | null | undefined): QueryRecord {
  const type = typeName(query ?? {})
  if (type === 'Object') return { ...query }
  assertOption(type === 'URLSearchParams', 'query', 'an object or URLSearchParams')
  const record = Object.create(null) as Record<string, string | string[]>
  for (const [name, value] of query as URLSearchParams) {
    const earlier = record[name]
    if (Array.isArray(earlier)) earlier.push(value)
    else record[name] = earlier === undefined ? value : [earlier, value]
  }
  return record
}

/**
 * Serialises a request's `own` query over the `inherited` one of its client. A name that is already
 * in the URL's `search` also overrides the client's.
 */
export function queryString(
  inherited: object | undefined,
  own: object | undefined,
  search: string,
  serialize?: (query: QueryRecord) => string | URLSearchParams,
): string {
  if (!inherited && !own) return ''
  if (!inherited && !serialize && typeName(own) === 'URLSearchParams')
    return (own as URLSearchParams).toString()
  const defaults = toQueryRecord(inherited)
  if (inherited) for (const name of new URLSearchParams(search).keys()) delete defaults[name]
  const query = mergeDefined(defaults, toQueryRecord(own))
  if (serialize) {
    try {
      const text = String(serialize(query))
      // The function returned an object or a promise, so none of the values would be sent.
      assertOption(
        !text.startsWith('[object '),
        'serializeQuery',
        'a function that returns a string',
      )
      return text.replace(/^\?/, '')
    } catch (thrown) {
      throw toRequestError(thrown)
    }
  }
  const params = new URLSearchParams()
  for (const [name, value] of Object.entries(query)) append(params, name, value, 1)
  return String(params)
}

function append(params: URLSearchParams, name: string, value: unknown, depth: number): void {
  assertDepth(depth, 'query')
  if (isNested(value)) {
    for (const [field, item] of Object.entries(value)) {
      // Objects in an array need their index, or their fields would run together.
      const repeats = Array.isArray(value) && !isNested(item)
      append(params, repeats ? name : `${name}[${field}]`, item, depth + 1)
    }
  } else if (value !== undefined && value !== null) {
    params.append(name, toUrlText(value, `query.${name}`))
  }
}

function isNested(value: unknown): value is object {
  return Array.isArray(value) || isPlainObject(value)
}

/** The text of one value in a URL. Dates, URLs and the like give their JSON form. */
export function toUrlText(value: unknown, name: string): string {
  const plain: unknown = (value as Partial<Date> | null | undefined)?.toJSON?.() ?? value
  assertOption(
    ['string', 'number', 'bigint', 'boolean'].includes(typeof plain),
    name,
    'a string, number, boolean or valid date',
  )
  return String(plain)
}

/** Joins two query strings. A name in `over` replaces that name in `base`; no pair is re-encoded. */
export function joinSearch(base: string, over: string): string {
  if (!base || !over) return base || over
  const names = new URLSearchParams(over)
  return [...base.split('&').filter((pair) => !isNamedIn(names, pair)), over].join('&')
}

/** `search` without the pairs of `base`. A name that also has another value keeps all of its pairs. */
export function withoutBasePairs(base: string, search: string): string {
  if (!base) return search
  const basePairs = base.split('&')
  const pairs = search.split('&')
  const names = new URLSearchParams(pairs.filter((pair) => !basePairs.includes(pair)).join('&'))
  return pairs.filter((pair) => !basePairs.includes(pair) || isNamedIn(names, pair)).join('&')
}

function isNamedIn(names: URLSearchParams, pair: string): boolean {
  return [...new URLSearchParams(pair).keys()].some((name) => names.has(name))
}

/**
 * Normalises a query string: one encoding, names sorted, and the values of a repeated name in their
 * order.
 */
export function sortSearch(search: string): string {
  const params = new URLSearchParams(search)
  params.sort()
  const sorted = String(params)
  // Bytes that are not UTF-8 all decode to U+FFFD, which would make different queries equal.
  return sorted.includes('%EF%BF%BD') ? search : sorted
}
