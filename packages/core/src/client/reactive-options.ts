// What core needs to know of options that come from a framework with reactive state.

import type { Store } from './store.ts'

type OptionsReader = (options: unknown, loadsInto?: Store) => unknown

let reader: OptionsReader | undefined

/** Lets a binding unwrap its framework's refs in all that a client's methods are given. */
export function setOptionsReader(read: OptionsReader): void {
  reader = read
}

/**
 * A user's options or filter as they are now, free of refs. `loadsInto` is given when data will be
 * loaded with them, so that the reader can add `IS_OUTDATED`.
 */
export function toPlain<Options>(options: Options, loadsInto?: Store): Options {
  return reader ? (reader(options, loadsInto) as Options) : options
}

/** The key under which a binding adds the test behind `isOutdated` to a query's options. */
export const IS_OUTDATED: unique symbol = Symbol('isOutdated')

/**
 * Whether the state that a query's options were read from has moved on to another entry. Their
 * `fetcher` or `request` may read that state too, and would then load the other entry's data.
 */
export function isOutdated({ options }: { readonly options: object }): boolean {
  return !!(options as { [IS_OUTDATED]?: () => boolean })[IS_OUTDATED]?.()
}
