import type { Duration } from '../checks/duration.ts'
import type { RetryOptions } from './retry-policy.ts'
import type { Schema } from './schema.ts'

/** `HeadersInit`, where an `undefined` value inherits and `null` removes. */
export type HeadersOption = HeadersInit | Record<string, string | null | undefined>

/** Makes every field optional. A field that is left out or `undefined` inherits its default. */
export type Optional<Fields> = { [Name in keyof Fields]?: Fields[Name] | undefined }

/**
 * Wraps each attempt of a request. It may change the request, answer by itself, or call `next`
 * more than once.
 *
 * @example
 * const trace: Middleware = (request, next, { attempt }) => {
 *   request.headers.set('x-attempt', String(attempt))
 *   return next(request)
 * }
 */
export type Middleware = (
  request: Request,
  next: (request: Request) => Promise<Response>,
  context: {
    /** The request's options, merged over the client's. */
    readonly options: RequestOptions
    /** Counts from 1. */
    readonly attempt: number
    /** Aborts when the caller no longer wants this attempt. */
    readonly signal: AbortSignal
    /** Whether this is a query, and so safe to repeat whatever its method. */
    readonly isRead: boolean
    /** Whether this opens a stream, whose body may never end. */
    readonly isStream: boolean
  },
) => Response | Promise<Response>

/** How much of a body has been transferred, in bytes. */
export interface Progress {
  loaded: number
  /**
   * `undefined` while the size is not known. In the last report of a whole body, it is `loaded`.
   */
  total: number | undefined
}

/** The fields of `RequestInit` that go to `fetch` as they are. */
export const INIT_FIELDS = [
  'cache',
  'credentials',
  'integrity',
  'keepalive',
  'mode',
  'priority',
  'redirect',
  'referrer',
  'referrerPolicy',
] as const

/** The options that both a client and a request can set. */
export interface SharedFields extends Pick<RequestInit, (typeof INIT_FIELDS)[number]> {
  /**
   * The base for a relative `url`. Its own query is kept, and a `url` on another origin is an
   * error.
   */
  baseUrl: string
  /** Origins, besides that of `baseUrl`, that a `url` may point to. */
  allowedOrigins: readonly string[]
  /**
   * The HTTP method, in any letter case.
   * @default 'GET'
   */
  method: string
  /**
   * An object or `URLSearchParams`. Arrays repeat the name, a `Date` is ISO, `undefined` and
   * `null` are left out, and nested objects are `a[b]=1`.
   */
  query: object
  /** Replaces the rule that turns `query` into text. */
  serializeQuery: (query: Record<string, any>) => string | URLSearchParams
  /**
   * Turns a JSON `body` into text, which lets it hold big integers, maps or class instances.
   * @default JSON.stringify
   * @example stringifyJson: (value) => JSON.stringify(value, (_, v) => (typeof v === 'bigint' ? String(v) : v))
   */
  stringifyJson: (value: any) => string | undefined
  /**
   * Parses the JSON of responses, error bodies and stream events, before any `schema`.
   * @default JSON.parse
   * @example parseJson: (text) => JSON.parse(text, (name, v) => (name === 'createdAt' ? new Date(v) : v))
   */
  parseJson: (text: string) => unknown
  /**
   * How the body is decoded. `auto` goes by its content type.
   * @default 'auto'
   */
  responseType: 'auto' | 'json' | 'text' | 'blob' | 'bytes'
  /**
   * For each attempt: the longest wait for headers, and the longest gap in the body.
   * @default '30s', but no limit on the wait for headers while a file or stream uploads
   */
  timeout: Duration
  /**
   * The time limit for the whole request, retries included.
   * @default Infinity
   */
  deadline: Duration
  /**
   * A number of retries, `false` for none, or a policy.
   * @default 3
   */
  retry: number | false | RetryOptions
  /**
   * The largest response body to accept, in bytes.
   * @default 128 MiB
   */
  maxBytes: number
  /** Called as a successful response's body is read, from zero for each attempt. */
  onDownloadProgress: (progress: Progress) => void
  /** Called as the body is sent, from zero for each attempt. Browsers then send it through XHR. */
  onUploadProgress: (progress: Progress) => void
  /**
   * Sends each attempt, after the middleware.
   * @default the global `fetch` at the time of the call
   */
  fetch: (input: Request | string, init: RequestInit) => Promise<Response>
  /** Passed to `fetch` unchanged, for a runtime's own options such as `next` or `dispatcher`. */
  fetchOptions: object
  /** Runs for each attempt. The client's middleware runs before the request's. */
  middleware: readonly Middleware[]
  /**
   * Aborts a direct request. On a query or a handle it ends only that caller's wait, and the fetch
   * goes on if others need it.
   */
  signal: AbortSignal | null
  /** Your own data, for middleware to read. */
  meta: Record<string, any>
}

/** Defaults for every request of `createHttp` or `createClient`. */
export interface HttpOptions extends Optional<SharedFields> {
  /** A function is called for every attempt, so a token is always current. */
  headers?:
    | HeadersOption
    | (() => HeadersOption | undefined | Promise<HeadersOption | undefined>)
    | undefined
}

/**
 * The union's second member accepts an interface, which has no index signature. Object literals are
 * still checked against the first.
 */
type Params =
  | Record<string, string | number | bigint | boolean | null | undefined>
  | (object & { valueOf(): unknown })

interface RequestFields<Data> extends SharedFields {
  /** Fills `:name` segments of `url`, percent-encoded. A nullish or empty value is an error. */
  params: Params
  /** A plain object or array goes as JSON; any `BodyInit` goes as it is. */
  body: unknown
  /** Merged over the client's headers by name. A `null` value removes a header. */
  headers: HeadersOption
  /** Any Standard Schema. It validates and transforms the response, and gives the data its type. */
  schema: Schema<Data>
  /** Carries the response type. It has no value at run time. */
  '~data': Data
}

/** A request's options apart from its `url`. */
export interface RequestSettings<Data = unknown> extends Optional<RequestFields<Data>> {}

/** A request as plain data. */
export interface RequestOptions<Data = unknown> extends RequestSettings<Data> {
  /** Absolute, or relative to `baseUrl`. */
  url: string
}

/**
 * Gives a request its response type, which then follows it wherever options go.
 *
 * @example
 * const rename = (id: number, name: string) =>
 *   requestOptions<User>({ url: '/users/:id', method: 'PATCH', params: { id }, body: { name } })
 */
export function requestOptions<Data = unknown>(
  options: string | RequestOptions<Data>,
): RequestOptions<Data> {
  return expandUrl(options)
}

/** A bare string stands for `{ url }` wherever options are taken. */
export function expandUrl<Options>(options: string | Options): Options {
  return (typeof options === 'string' ? { url: options } : options) as Options
}
