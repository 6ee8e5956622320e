import type { Transport } from '../client/transport.ts'
import { send } from '../http/send.ts'
import { prepareRequest } from '../request/prepare-request.ts'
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
}
