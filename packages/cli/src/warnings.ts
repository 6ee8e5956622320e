/** Up to this many warnings of one kind each get a line. */
const MAX_LINES = 3

interface Warning {
  message: string
  /** Finding a line and a column is slow, so it is done only for what is printed. */
  place: () => string
}

/** What is wrong with a spec, or cannot be generated from it. */
export class Warnings {
  readonly #byKind = new Map<string, Map<string, Warning>>()

  /**
   * `id` identifies the place in the spec, so that a place that is read many times is reported
   * once.
   */
  add(kind: string, id: string, warning: Warning): void {
    const warnings = this.#byKind.get(kind) ?? new Map<string, Warning>()
    this.#byKind.set(kind, warnings.set(id, warnings.get(id) ?? warning))
  }

  lines(): string[] {
    return [...this.#byKind.values()].flatMap((ofKind) => {
      const warnings = [...ofKind.values()]
      if (warnings.length <= MAX_LINES) return warnings.map(toLine)
      const next = warnings.slice(1, MAX_LINES).map(({ place }) => place())
      const rest = `and ${warnings.length - 1} more of this kind: ${next.join(', ')}, …`
      return `${toLine(warnings[0]!)} (${rest})`
    })
  }
}

function toLine({ place, message }: Warning): string {
  return `${place()}: ${message}`
}

/** Messages are of one kind if they differ only in what they put in double quotes. */
export function kindOf(message: string): string {
  return message.replace(/"[^]*"/, '')
}
