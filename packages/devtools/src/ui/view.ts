// A view describes one tab of the panel. Its strings are shown as they are, so it must redact them.

export type Tone = 'good' | 'busy' | 'warning' | 'bad' | 'special' | 'quiet'

export interface Column<Item> {
  readonly title: string
  /** Decides the column's width and alignment, and whether a narrow panel leaves it out. */
  readonly type: 'state' | 'name' | 'text' | 'label' | 'number' | 'time' | 'chart'
  text(item: Item): string
  /** Makes the text a badge. */
  tone?(item: Item): Tone | undefined
  /** Given the visible items, returns a function that draws an item's cell in place of its text. */
  draw?(visible: readonly Item[]): (item: Item) => Node[]
}

export interface Action {
  readonly label: string
  /** If set, the button is disabled and this text says why. */
  readonly disabledReason?: string | undefined
  readonly run: () => unknown
}

export interface Details {
  readonly title: string
  readonly actions?: readonly Action[]
  /** Labelled lines of text. A line with empty text is left out. */
  readonly facts: readonly (readonly [name: string, text: string])[]
  /** Values to show as trees, which do their own redacting. An `undefined` value is left out. */
  readonly values: Readonly<Record<string, unknown>>
}

export interface View<Item> {
  readonly title: string
  /** Shown while there are no items. */
  readonly hint: string
  readonly columns: readonly Column<Item>[]
  /** Empties the view. A view that has this is a log: it scrolls to new items, and can be paused. */
  readonly clear?: () => void
  count(): number
  items(): readonly Item[]
  /** Identifies an item across updates. */
  id(item: Item): unknown
  details(item: Item): Details
}
