import type { Settings } from '../options.ts'

export type IsSecret = (name: string) => boolean

/** Telling wherever they stand in a name. */
const STEMS =
  /pass(word|wd|phrase|code|key)|secret|token|credential|authori[sz]ation|authentication|cookie|bearer|jwt|[cx]srf|sess(ion|id)|signature|assertion|verifier|(api|access|private|auth|app)key|cardnumber|mnemonic|(auth|access|recovery|backup|reset|security|verification|device|mfa|2fa)code/

/** Telling only as whole words, or `author`, `keyword` and `passenger` would be hidden. */
const WORDS = /\b(o?auth|keys?|pass|pwd?|pin|t?otp|sid|sig|hmac|ticket|cv[cv]|ssn)\b/

export function secretNames({ redact, reveal }: Pick<Settings, 'redact' | 'reveal'>): IsSecret {
  const [hidden, shown] = [redact, reveal].map((names) => new Set(names.map(squash)))
  const isSecret = (name: string) => {
    const squashed = squash(name)
    if (hidden!.has(squashed)) return true
    return !shown!.has(squashed) && (STEMS.test(squashed) || WORDS.test(toWords(name)))
  }
  // A nested field is written `user[password]` or `user.password`.
  return (name) => isSecret(name) || (/[[.]/.test(name) && name.split(/[[\].]/).some(isSecret))
}

/** So that `apiKey`, `api_key` and `API-Key` are one name. */
function squash(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '')
}

function toWords(name: string): string {
  return name
    .replace(/([a-z])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3 $2$4')
    .replace(/[\d_]/g, ' ')
    .toLowerCase()
}
