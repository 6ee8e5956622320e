/** What stands between a name and its value: any closing quote, then a separator such as `:` or `=`. */
const SEPARATOR =
  /(\\*["']|)(\s*[:=]\s*|\s*,\s*\\*"[Vv]alues?\\*"\s*:\s*|\s*,\s*|\s+(?:value|content)=|>)/

const NAME_CHARACTER = /[\w$.[\]%-]/
const BARE_FIELD = new RegExp(`(${NAME_CHARACTER.source}+)${SEPARATOR.source}`, 'y')
/** The name of a JSON field may hold spaces. */
const QUOTED_FIELD = new RegExp(/([\w -]{1,80}(?=\\*"\s*:))/.source + SEPARATOR.source, 'y')

/**
 * Finds each name that is followed by a value. The groups are the name, its quote and the
 * separator.
 */
export function* findFields(text: string): Generator<RegExpExecArray> {
  for (let at = 0; at < text.length;) {
    const before = text.charAt(at - 1)
    QUOTED_FIELD.lastIndex = BARE_FIELD.lastIndex = at
    const match =
      (before === '"' && QUOTED_FIELD.exec(text)) ||
      (!NAME_CHARACTER.test(before) && BARE_FIELD.exec(text))
    if (match) yield match
    at += match ? match[0].length : 1
  }
}
