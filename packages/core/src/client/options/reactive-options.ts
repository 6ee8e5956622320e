// What core needs to know of options that come from a framework with reactive state.

/** `loadsInto` is a client's store, whose type cannot be imported here without a cycle. */
type OptionsReader = (options: unknown, loadsInto?: any) => unknown

let reader: OptionsReader | undefined

/** Lets a binding unwrap its framework's refs in all that a client's methods are given. */
export function setOptionsReader(read: OptionsReader): void {
  reader = read
}

/**
 * A user's options or filter as they are now, free of refs. `loadsInto` is given when data will be
 * loaded with them, so that the reader can add `HAS_KEY_CHANGED`.
 */
export function toPlain<Options>(options: Options, loadsInto?: object): Options {
  return reader ? (reader(options, loadsInto) as Options) : options
}

/** The key under which a binding adds the test behind `hasKeyChanged` to a query's options. */
export const HAS_KEY_CHANGED: unique symbol = Symbol('hasKeyChanged')

/**
 * Whether the state that a query's options were read from has moved on to another entry. Their
 * `fetcher` or `request` may read that state too, and would then load the other entry's data.
 */
export function hasKeyChanged({ options }: { readonly options: object }): boolean {
  return !!(options as { [HAS_KEY_CHANGED]?: () => boolean })[HAS_KEY_CHANGED]?.()
}
