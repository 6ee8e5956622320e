import { isCredentialName } from '../interception/credentials/credential-names.ts'

const HIDDEN = '[redacted]'

/** Hides credentials in URLs and headers. */
export class Redactor {
  readonly #extraNames: ReadonlySet<string>

  constructor(extraNames: readonly string[]) {
    this.#extraNames = new Set(extraNames.map((name) => name.toLowerCase()))
  }

  headers(headers: Headers): Record<string, string> {
    // Other values are searched for URLs, since headers such as `Location` and `Link` hold them.
    const pairs = [...headers].map(([name, value]) => [
      name,
      this.#isSecret(name) || /^(bearer|basic) /i.test(value) ? HIDDEN : this.urls(value),
    ])
    return Object.fromEntries(pairs)
  }

  /** Hides passwords and secret parameters in any URLs that `text` holds. */
  urls(text: string): string {
    return text
      .replace(/\/\/[^/?#@\s]*@/g, `//${HIDDEN}@`)
      .replace(/([?&#])([^?&#=\s]*)=([^&#\s>]*)/g, (pair, mark, name, value) =>
        this.#holdsSecret(name, value) ? `${mark}${name}=${HIDDEN}` : pair,
      )
  }

  /** A value may itself be a URL or JSON, such as `?next=%2Fhome%3Ftoken%3D…`. */
  #holdsSecret(name: string, value: string): boolean {
    const innerNames = decode(value).split(/=|":/).slice(0, -1)
    const names = [decode(name), ...innerNames.map((text) => text.split(/[?&#;"]/).at(-1)!)]
    // A nested object is written `user[password]=`.
    return names
      .flatMap((text) => [text, ...text.split(/[[\]]/)])
      .some((part) => this.#isSecret(part))
  }

  #isSecret(name: string): boolean {
    return isCredentialName(name) || this.#extraNames.has(name.toLowerCase())
  }
}

/** Unlike `decodeURIComponent`, this never throws. */
function decode(text: string): string {
  return new URLSearchParams(`text=${text}`).get('text') ?? ''
}
