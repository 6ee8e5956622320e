import type { Settings } from '../options.ts'

export type IsSecret = (name: string) => boolean

/** These mark a secret wherever they appear in a name. */
const STEMS =
  /pass(word|wd|phrase|code|key)|secret|token|credential|authori[sz]ation|authentication|cookie|bearer|jwt|[cx]srf|sess(ion|id)|signature|assertion|verifier|(api|access|private|auth|app)key|cardnumber|mnemonic|(auth|access|recovery|backup|reset|security|verification|device|mfa|2fa)code/

/** These mark a secret only as whole words, so that `author`, `keyword` and `passenger` are shown. */
const WORDS = /\b(o?auth|keys?|pass|pwd?|pin|t?otp|sid|sig|hmac|ticket|cv[cv]|ssn)\b/

export function createIsSecret({ redact, reveal }: Pick<Settings, 'redact' | 'reveal'>): IsSecret {
  const [hidden, shown] = [redact, reveal].map((names) => new Set(names.map(normalize)))
  const isSecret = (name: string) => {
    const normalized = normalize(name)
    if (hidden!.has(normalized)) return true
    return !shown!.has(normalized) && (STEMS.test(normalized) || WORDS.test(toWords(name)))
  }
  // A nested field is written `user[password]` or `user.password`.
  return (name) => isSecret(name) || (/[[.]/.test(name) && name.split(/[[\].]/).some(isSecret))
}

/** Makes `apiKey`, `api_key` and `API-Key` the same name. */
function normalize(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '')
}

function toWords(name: string): string {
  return name
    .replace(/([a-z])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3 $2$4')
    .replace(/[\d_]/g, ' ')
    .toLowerCase()
}
