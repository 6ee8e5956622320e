// React Native's own `URL` is a few regular expressions. It takes `/@me` for a user name, and its
// `URLSearchParams` cuts `f=a=2` short, which would give one request another's data.

import { detail, throwUsageError } from '../../checks/assert-option.ts'

/** The URLs that React Native's `URL` reads as the standard does. */
const PLAIN_URL = /^https?:\/\/[a-z\d.-]+(:\d+)?(?!.*(\/\.|=[^&]*=))([/?][\w/?&=%+.,~*!()[\]-]*)?$/

/** The `URL` class that was last found to follow the standard. */
let standardClass: typeof URL | undefined

/** Refuses a URL that this runtime's `URL` may have misread. */
export function assertUrlSupported(url: URL): URL {
  if (standardClass === URL || new URL('http://a/b/..').href === 'http://a/') standardClass = URL
  else if (!PLAIN_URL.test(url.href)) {
    throwUsageError(
      `${detail("this runtime's `URL` would misread the URL; ")}import 'react-native-url-polyfill/auto' first`,
    )
  }
  return url
}
