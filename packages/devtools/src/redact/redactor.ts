import type { Settings } from '../options.ts'
import { redactText } from './redact-text.ts'
import { secretNames, type IsSecret } from './secret-names.ts'

/** Read past a cut, so that a credential that straddles it is still known by its shape. */
const OVERLAP = 200

/** Decides what is hidden. All text that comes from the app passes through here. */
export class Redactor {
  readonly isSecretName: IsSecret

  constructor(settings: Pick<Settings, 'redact' | 'reveal'>) {
    this.isSecretName = secretNames(settings)
  }

  /** At most `max` characters of `text`, without its credentials. The rest is never read. */
  text(text: string, max = 200): string {
    const safe = redactText(text.slice(0, max + OVERLAP), this.isSecretName)
    return safe.length > max || text.length > max + OVERLAP ? `${safe.slice(0, max)}…` : safe
  }

  isSecretField(name: string, value: unknown): boolean {
    if (value === null || value === undefined || typeof value === 'boolean') return false
    // A model's usage, such as `total_tokens`.
    if (typeof value === 'number' && /tokens$/i.test(name)) return false
    return this.isSecretName(name.slice(-200))
  }
}
