import { RequestError } from '@tidewell/core'
import type { Outbox } from '@tidewell/core/offline'

export interface DevtoolsOptions {
  /**
   * Whether the panel starts open.
   * @default false
   */
  open?: boolean | undefined
  /** An element for the panel to fill, always open. Without one, it docks to the window's bottom. */
  container?: Element | undefined
  /**
   * `auto` follows the page's `color-scheme`, or the system's if the page sets none.
   * @default 'auto'
   */
  theme?: 'auto' | 'light' | 'dark' | undefined
  /**
   * How many requests are kept, and how many stream events.
   * @default 1000
   */
  history?: number | undefined
  /** The client's `outbox()` plugin, to list its stored writes. */
  outbox?: Outbox<any> | undefined
  /** More names of fields and query parameters whose values are hidden. */
  redact?: readonly string[] | undefined
  /** Names whose values are shown, although the names look like those of credentials. */
  reveal?: readonly string[] | undefined
}

export type Settings = ReturnType<typeof toSettings>

/** Checks the options, and fills in their defaults. */
export function toSettings(options: DevtoolsOptions) {
  assertOption(typeof options === 'object' && options !== null, 'options', 'an object')
  const { open = false, container, theme = 'auto', history = 1000, outbox } = options
  const { redact = [], reveal = [] } = options
  assertOption(typeof open === 'boolean', 'open', 'a boolean')
  assertOption(container === undefined || container?.nodeType === 1, 'container', 'an element')
  assertOption(['auto', 'light', 'dark'].includes(theme), 'theme', "'auto', 'light' or 'dark'")
  assertOption(Number.isInteger(history) && history > 0, 'history', 'a whole number above 0')
  assertOption(outbox === undefined || !!outbox?.writes, 'outbox', 'what outbox() returned')
  assertOption(isStringArray(redact), 'redact', 'an array of names')
  assertOption(isStringArray(reveal), 'reveal', 'an array of names')
  return { open, container, theme, history, outbox, redact, reveal }
}

function isStringArray(value: unknown): boolean {
  return Array.isArray(value) && value.every((name) => typeof name === 'string')
}

function assertOption(isValid: boolean, name: string, expected: string): void {
  if (!isValid) throw new RequestError('usage', `mountDevtools: \`${name}\` must be ${expected}`)
}
