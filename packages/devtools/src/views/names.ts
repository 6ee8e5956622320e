import type { Identity } from '../record/request.ts'
import { HIDDEN } from '../redact/redact-text.ts'
import type { Redactor } from '../redact/redactor.ts'
import { isName, SECRET } from '../value/fields.ts'
import { preview } from '../value/preview.ts'

const MAX_REMEMBERED = 50_000
const MAX_LISTED = 20

/** Says which request something is, without its credentials. */
export class Names {
  readonly #redactor: Redactor
  /** A search asks for every name on each keystroke. */
  readonly #remembered = new Map<string, string>()

  constructor(redactor: Redactor) {
    this.#redactor = redactor
  }

  /** Such as `GET /users?page=2` or `["user", 7]`. */
  short(subject: Identity): string {
    let name = this.#remembered.get(subject.signature)
    if (name === undefined) {
      if (this.#remembered.size >= MAX_REMEMBERED) this.#remembered.clear()
      this.#remembered.set(subject.signature, (name = this.#name(subject, 200)))
    }
    return name
  }

  long(subject: Identity): string {
    return this.#name(subject, 1000)
  }

  /** One on each line. */
  list(subjects: readonly Identity[]): string {
    const lines = subjects.slice(0, MAX_LISTED).map((subject) => this.short(subject))
    if (subjects.length > MAX_LISTED) lines.push(`and ${subjects.length - MAX_LISTED} more`)
    return lines.join('\n')
  }

  /** Hides a bare value that only its request names, such as the text at `/csrf-token`. */
  guard({ url, key = [] }: Omit<Identity, 'signature'>, value: unknown): unknown {
    if (typeof value !== 'string' && typeof value !== 'number') return value
    const segments = url?.split('?')[0]!.split('/') ?? []
    return [...segments, ...key].some((part) => this.#isSecretName(part)) ? SECRET : value
  }

  #name({ signature, url, key }: Identity, room: number): string {
    const redactor = this.#redactor
    if (key) {
      // A key has no field names, so a part such as `'token'` names the next.
      const parts = key.map((part, at) => (this.#isSecretName(key[at - 1]) ? SECRET : part))
      const text = preview(parts, redactor, room)
      return url === undefined ? text : `${text} ${redactor.text(url, room)}`
    }
    // A write through a `fetcher` has no signature.
    if (!signature) return '(fetcher)'
    const readable = signature
      .slice(0, 2 * room)
      .replace(/\nheaders (.{6}).*/, '\nheaders $1')
      // In a request's body, `code` is a one-time code.
      .replace(/"code":("(?:[^"\\]|\\.)*"?|\d+)/g, `"code":${HIDDEN}`)
    return redactor
      .text(readable, room)
      .replace(/,(?=[}\]])/g, '')
      .replace(/\n(body )?/g, ' · ')
  }

  #isSecretName(part: unknown): boolean {
    return typeof part === 'string' && isName(part) && this.#redactor.isSecretName(part)
  }
}
