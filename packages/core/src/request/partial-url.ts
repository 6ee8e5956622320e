// React Native's own `URL` is a few regular expressions. It takes `/@me` for a user name, and its
// `URLSearchParams` cuts `f=a=2` short, which would give one request another's data.

import { throwUsageError } from '../checks/assert-option.ts'

/** The URLs that it reads as the standard does. */
const PLAIN_URL = /^https?:\/\/[a-z\d.-]+(:\d+)?(?!.*(\/\.|=[^&]*=))([/?][\w/?&=%+.,~*!()[\]-]*)?$/

let probed: typeof URL | undefined
let isPartial = false

/** Refuses a URL that this runtime's `URL` may have misread. */
export function assertReadable(url: URL): URL {
  if (probed !== URL) {
    probed = URL
    isPartial = new URL('http://a/b/..').href !== 'http://a/'
  }
  if (isPartial && !PLAIN_URL.test(url.href)) {
    throwUsageError(
      "this runtime's `URL` would misread the URL; import 'react-native-url-polyfill/auto' first",
    )
  }
  return url
}
