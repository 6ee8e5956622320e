// What a tab must say about itself. Every string in it is shown as it is, so it is redacted already.

export type Tone = 'good' | 'busy' | 'warning' | 'bad' | 'special' | 'quiet'

export interface Column<Item> {
  readonly title: string
  /** Decides its width and alignment, and whether a narrow panel leaves it out. */
  readonly type: 'state' | 'name' | 'text' | 'label' | 'number' | 'time' | 'chart'
  text(item: Item): string
  /** Makes the text a badge. */
  tone?(item: Item): Tone | undefined
  /** Given the items in sight, returns the way to draw one of them in place of its text. */
  draw?(visible: readonly Item[]): (item: Item) => Node[]
}

export interface Action {
  readonly label: string
  /** Why it cannot be done now. */
  readonly obstacle?: string | undefined
  readonly run: () => unknown
}

export interface Details {
  readonly title: string
  readonly actions?: readonly Action[]
  /** One with no text is left out. */
  readonly facts: readonly (readonly [name: string, text: string])[]
  /** Shown as trees, which redact for themselves. One that is `undefined` is left out. */
  readonly values: Readonly<Record<string, unknown>>
}

export interface View<Item> {
  readonly title: string
  /** Shown while there are no items. */
  readonly hint: string
  readonly columns: readonly Column<Item>[]
  /** Makes it a log, which follows its end and can be paused. */
  readonly clear?: () => void
  count(): number
  items(): readonly Item[]
  /** What stays the same while an item changes. */
  id(item: Item): unknown
  details(item: Item): Details
}
