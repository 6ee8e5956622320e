import type { MissWarnings } from '../client/client-state.ts'
import type { Transport } from '../client/transport.ts'
import { contentTypeOf, createDecoder, htmlError } from '../http/response/decode.ts'
import { limitsOf } from '../http/response/limits.ts'
import { readChunks } from '../http/response/read-body.ts'
import { throwStatusError } from '../http/response/status-error.ts'
import { send } from '../http/send.ts'
import { sendAttempt } from '../http/sending/send-attempt.ts'
import { toHeaderRecord } from '../request/headers.ts'
import { methodOf, prepareRequest } from '../request/prepare-request.ts'
import { identify } from '../request/signature.ts'
import { toQueryRecord } from '../request/url/query-string.ts'
import { buildUrl, relativeUrl } from '../request/url/resolve-url.ts'
import { prefixTerms, urlTerms } from './url-terms.ts'
import { warnIfKey, warnIfMisnamed } from './warn-of-misses.ts'

/** The HTTP code that `createClient` gives a client, and `createFetcherClient` leaves out. */
export const httpTransport: Transport & MissWarnings = {
  buildUrl,
  relativeUrl,
  identify,
  prepareRequest,
  send,
  urlTerms,
  prefixTerms,
  warnIfMisnamed,
  warnIfKey,
  methodOf,
  toHeaderRecord,
  toQueryRecord,
  sendAttempt,
  limitsOf,
  throwStatusError,
  readChunks,
  contentTypeOf,
  createDecoder,
  htmlError,
}
