// An app may assign `http.fetch` to the global `fetch`. Each request that we send then comes back to
// `http.fetch`, which must recognise it and pass it to the platform, or it would loop for ever.

import type { HttpOptions } from '../../options/request-options.ts'

type CustomFetch = HttpOptions['fetch']

/** Marks a signal of ours with the `fetch` option that it was sent with. A `WeakMap` is slower. */
const SENT_WITH = Symbol()
type MarkedSignal = AbortSignal & { [SENT_WITH]?: CustomFetch | null }

let isCallingGlobal = false

/** Calls the `fetch` option, or else the global `fetch`, in a way that `isOwnCall` recognises. */
export function invokeFetch(
  custom: CustomFetch,
  input: Request | string,
  init: RequestInit,
): Promise<Response> {
  if (custom) return custom(input, init)
  isCallingGlobal = true
  try {
    return fetch(input, init)
  } finally {
    isCallingGlobal = false
  }
}

/** Marks an attempt's signal, so that its call is recognised even after an asynchronous wrapper. */
export function markOwnSignal(custom: CustomFetch, signal: MarkedSignal): void {
  signal[SENT_WITH] = custom ?? null
}

/** Whether a call of `http.fetch` is one of our own requests coming back. */
export function isOwnCall(custom: CustomFetch, signal?: MarkedSignal | null): boolean {
  return isCallingGlobal || signal?.[SENT_WITH] === (custom ?? null)
}
