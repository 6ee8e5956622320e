/** The members of a comma-separated header. A comma inside quotes separates nothing. */
export function listOf(value: string | null | undefined): string[] {
  const members = value?.match(/(?:"(?:\\.|[^"\\])*"?|[^,"])+/g) ?? []
  return members.map((member) => member.trim()).filter(Boolean)
}

/** `Cache-Control` directives by lower-case name, with their arguments unquoted. */
export type Directives = ReadonlyMap<string, string>

/** If a directive is repeated, the first one counts (RFC 9111, 4.2.1). */
export function directivesOf(headers: Headers): Directives {
  const pairs = listOf(headers.get('cache-control')).map((member) => {
    const [name = '', argument = ''] = member.split(/=(.*)/)
    return [name.toLowerCase(), argument.replace(/^"(.*)"$/, '$1')] as const
  })
  return new Map(pairs.reverse())
}

/** Whole seconds as milliseconds, or `undefined` for any other text. */
export function parseSeconds(text: string | undefined): number | undefined {
  return text && /^\d+$/.test(text) ? Math.min(Number(text), 2 ** 31) * 1000 : undefined
}

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')

/** The three forms of RFC 9110, 5.6.7. */
const DATE_FORMS = [
  /^[a-z]{3}, (?<day>\d\d) (?<month>\w{3}) (?<year>\d{4}) (?<time>\d\d:\d\d:\d\d) gmt$/,
  /^[a-z]{6,9}, (?<day>\d\d)-(?<month>\w{3})-(?<year>\d\d) (?<time>\d\d:\d\d:\d\d) gmt$/,
  /^[a-z]{3} (?<month>\w{3}) (?<day>[ \d]\d) (?<time>\d\d:\d\d:\d\d) (?<year>\d{4})$/,
]

/** Reads an HTTP date. `Date.parse` would find one in almost any text, `Expires: 0` included. */
export function parseDate(value: string | null): number | undefined {
  const text = value?.toLowerCase() ?? ''
  const parts = DATE_FORMS.map((form) => form.exec(text)?.groups).find(Boolean)
  const month = MONTHS.indexOf(parts?.month ?? '')
  if (!parts || month < 0) return undefined
  let year = Number(parts.year)
  if (parts.year!.length === 2) {
    // Two digits mean the latest such year that is at most 50 years ahead.
    const latest = new Date().getUTCFullYear() + 50
    year = latest - ((latest - year) % 100)
  }
  return Date.UTC(year, month, Number(parts.day), ...parts.time!.split(':').map(Number))
}
