import type { Identity } from '../record/request.ts'
import { HIDDEN } from '../redact/redact-text.ts'
import type { Redactor } from '../redact/redactor.ts'
import { isName, SECRET } from '../value/fields.ts'
import { preview } from '../value/preview.ts'

const MAX_CACHED = 50_000
const MAX_LISTED = 20

/** Gives requests their display names, with credentials hidden. */
export class RequestNames {
  readonly #redactor: Redactor
  /** Short names by signature. They are cached because a search reads them all on each keystroke. */
  readonly #cache = new Map<string, string>()

  constructor(redactor: Redactor) {
    this.#redactor = redactor
  }

  /** Such as `GET /users?page=2` or `["user", 7]`. */
  short(subject: Identity): string {
    let name = this.#cache.get(subject.signature)
    if (name === undefined) {
      if (this.#cache.size >= MAX_CACHED) this.#cache.clear()
      this.#cache.set(subject.signature, (name = this.#name(subject, 200)))
    }
    return name
  }

  long(subject: Identity): string {
    return this.#name(subject, 1000)
  }

  /** The short names of several requests, one on each line. */
  list(subjects: readonly Identity[]): string {
    const lines = subjects.slice(0, MAX_LISTED).map((subject) => this.short(subject))
    if (subjects.length > MAX_LISTED) lines.push(`and ${subjects.length - MAX_LISTED} more`)
    return lines.join('\n')
  }

  /** Hides a string or number if its URL or key is named like a secret, as with `/csrf-token`. */
  hideIfSecret({ url, key = [] }: Omit<Identity, 'signature'>, value: unknown): unknown {
    if (typeof value !== 'string' && typeof value !== 'number') return value
    const segments = url?.split('?')[0]!.split('/') ?? []
    return [...segments, ...key].some((part) => this.#isSecretName(part)) ? SECRET : value
  }

  #name({ signature, url, key }: Identity, maxLength: number): string {
    const redactor = this.#redactor
    if (key) {
      // A key has no field names, so the part that follows one such as `'token'` is hidden.
      const parts = key.map((part, at) => (this.#isSecretName(key[at - 1]) ? SECRET : part))
      const text = preview(parts, redactor, maxLength)
      return url === undefined ? text : `${text} ${redactor.text(url, maxLength)}`
    }
    // A write through a `fetcher` has no signature.
    if (!signature) return '(fetcher)'
    const readable = signature
      .slice(0, 2 * maxLength)
      .replace(/\nheaders (.{6}).*/, '\nheaders $1')
      // In a request's body, `code` is a one-time code.
      .replace(/"code":("(?:[^"\\]|\\.)*"?|\d+)/g, `"code":${HIDDEN}`)
    return redactor
      .text(readable, maxLength)
      .replace(/,(?=[}\]])/g, '')
      .replace(/\n(body )?/g, ' · ')
  }

  #isSecretName(part: unknown): boolean {
    return typeof part === 'string' && isName(part) && this.#redactor.isSecretName(part)
  }
}
