import { detail, throwUsageError } from '../checks/assert-option.ts'
import type { contentTypeOf, createDecoder, htmlError } from '../http/response/decode.ts'
import type { limitsOf } from '../http/response/limits.ts'
import type { readChunks } from '../http/response/read-body.ts'
import type { throwStatusError } from '../http/response/status-error.ts'
import type { send } from '../http/send.ts'
import type { sendAttempt } from '../http/sending/send-attempt.ts'
import type { HttpOptions } from '../options/request-options.ts'
import type { toHeaderRecord } from '../request/headers.ts'
import type { methodOf, prepareRequest } from '../request/prepare-request.ts'
import type { identify } from '../request/signature.ts'
import type { toQueryRecord } from '../request/url/query-string.ts'
import type { buildUrl, relativeUrl } from '../request/url/resolve-url.ts'
import type { CacheTimes } from './options/cache-options.ts'

/**
 * All that a client can do with a URL. `createClient` supplies it and `createFetcherClient` does
 * not, so only an app that imports `createClient` bundles the HTTP code.
 */
export interface Transport extends StreamTransport {
  readonly buildUrl: typeof buildUrl
  readonly relativeUrl: typeof relativeUrl
  readonly identify: typeof identify
  readonly prepareRequest: typeof prepareRequest
  readonly send: typeof send
  /** The index terms of an entry's URL. */
  urlTerms(this: void, url: string): string[]
  /** The index terms that an entry needs, all of them, to match a filter's URL prefix. */
  prefixTerms(defaults: HttpOptions, prefix: string): string[]
}

/** The single steps of `prepareRequest` and `send`, for a stream, which reads its body itself. */
interface StreamTransport {
  readonly methodOf: typeof methodOf
  readonly toHeaderRecord: typeof toHeaderRecord
  readonly toQueryRecord: typeof toQueryRecord
  readonly sendAttempt: typeof sendAttempt
  readonly limitsOf: typeof limitsOf
  readonly throwStatusError: typeof throwStatusError
  readonly readChunks: typeof readChunks
  readonly contentTypeOf: typeof contentTypeOf
  readonly createDecoder: typeof createDecoder
  readonly htmlError: typeof htmlError
}

/** The part of `ClientState` that is needed to check a request and compute its signature. */
export interface ClientConfig {
  readonly defaults: HttpOptions
  readonly times?: CacheTimes
  readonly transport: Transport | undefined
}

/**
 * Whether anything has been given a transport. A stream's parsers are needed only by an app that
 * imports both streams and HTTP, which no import can express. But in an app without HTTP nothing
 * sets this, so a bundler that folds constants can drop the code that it guards.
 */
export let isHttpInUse = false

export function noteHttpInUse(): void {
  isHttpInUse = true
}

/** A client's transport. If it has none, throws a `usage` error about `subject`. */
export function transportOf({ transport }: ClientConfig, subject = '`url`'): Transport {
  return transport ?? throwUsageError(needsHttp(subject))
}

/** The message for `subject`, such as an option, on a client that has no transport. */
export function needsHttp(subject: string): string {
  return `${subject} needs createClient()${detail('; a client from createFetcherClient() has no HTTP, and loads only through `key` and `fetcher`')}`
}
