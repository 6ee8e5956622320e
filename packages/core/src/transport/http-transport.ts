import type { Transport } from '../client/transport.ts'
import { contentTypeOf, createDecoder, htmlError } from '../http/decode.ts'
import { exchange } from '../http/exchange.ts'
import { readChunks } from '../http/read-body.ts'
import { limitsOf, send } from '../http/send.ts'
import { throwStatusError } from '../http/status-error.ts'
import { toHeaderRecord } from '../request/headers.ts'
import { methodOf, prepareRequest } from '../request/prepare-request.ts'
import { toQueryRecord } from '../request/query-string.ts'
import { identify } from '../request/signature.ts'
import { buildUrl, relativeUrl } from '../request/url.ts'
import { prefixTerms, urlTerms } from './url-terms.ts'
import { warnIfKey, warnIfMisnamed } from './warn-of-misses.ts'

export const httpTransport: Transport = {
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
  exchange,
  limitsOf,
  throwStatusError,
  readChunks,
  contentTypeOf,
  createDecoder,
  htmlError,
}
