import { assertOption } from '../../checks/assert-option.ts'
import { identifyRequest } from '../../client/options/resolve-query.ts'
import type { ClientConfig } from '../../client/transport.ts'
import type { Identity } from '../../options/identity.ts'
import { withUsageErrors } from '../../options/with-usage-errors.ts'
import type { AnyStreamOptions } from '../options.ts'
import type { ResumePoint } from '../parsing/framer.ts'
import { checkStreamOptions } from './check-options.ts'
import { isAutomatic, prepareStream, type PreparedStream } from './prepare-stream.ts'

/** A stream's options once checked: all that it takes to start the stream. */
export interface ResolvedStream {
  readonly options: AnyStreamOptions
  readonly request: PreparedStream
  readonly identity: Identity
  /** Whether it joins a running connection with the same signature. */
  readonly isShared: boolean
  /** Set for a stream that begins after a known event, as a live query with `since` does. */
  readonly resumePoint?: ResumePoint
}

/** What the client's events call a `fetcher` stream that has no key. */
const UNKEYED: Identity = { signature: 'fetcher', url: undefined, key: undefined }

/** Checks a stream's options in full. Throws a `usage` error. */
export function resolveStream(client: ClientConfig, options: AnyStreamOptions): ResolvedStream {
  return withUsageErrors(options, () => {
    checkStreamOptions(options)
    options.collect?.create()
    assertOption(
      !/^wss?:/i.test(String(options.url)),
      'url',
      'given to fromWebSocket(), to open a socket',
    )
    const request = prepareStream(client, options)
    // The signature leaves out the body, which may be a file, because only GETs are shared. It leaves
    // out the schema because each handle applies its own.
    const signed = { ...options, body: undefined, schema: undefined }
    const identity = options.fetcher && !options.key ? UNKEYED : identifyRequest(client, signed)
    return { options, request, identity, isShared: isAutomatic(client, options) }
  })
}
