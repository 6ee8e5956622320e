import type { Settings } from '../options.ts'
import { redactText } from './redact-text.ts'
import { createIsSecret, type IsSecret } from './secret-names.ts'

/**
 * How far to read past the point where text is cut, so that a credential across it is still
 * recognised.
 */
const OVERLAP = 200

/** Decides what is hidden. All text that comes from the app passes through here. */
export class Redactor {
  readonly isSecretName: IsSecret

  constructor(settings: Pick<Settings, 'redact' | 'reveal'>) {
    this.isSecretName = createIsSecret(settings)
  }

  /** At most `max` characters of `text`, without its credentials. The rest is never read. */
  text(text: string, max = 200): string {
    const safe = redactText(text.slice(0, max + OVERLAP), this.isSecretName)
    return safe.length > max || text.length > max + OVERLAP ? `${safe.slice(0, max)}…` : safe
  }

  isSecretField(name: string, value: unknown): boolean {
    if (value === null || value === undefined || typeof value === 'boolean') return false
    // A number such as `total_tokens` is a language model's usage, not a credential.
    if (typeof value === 'number' && /tokens$/i.test(name)) return false
    return this.isSecretName(name.slice(-200))
  }
}
