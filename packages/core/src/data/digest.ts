import { assertGlobal } from '../checks/assert-option.ts'

let primes: number[] | undefined

function firstPrimes(count: number): number[] {
  const found: number[] = []
  for (let candidate = 2; found.length < count; candidate++) {
    if (found.every((prime) => candidate % prime)) found.push(candidate)
  }
  return found
}

const fraction = (root: number): number => ((root % 1) * 2 ** 32) | 0
const rotate = (word: number, by: number): number => (word >>> by) | (word << (32 - by))

type Words = [number, number, number, number, number, number, number, number]

/**
 * SHA-256 (FIPS 180-4), in hex. Signatures are needed during a render, and the platform's digest
 * is asynchronous. A simpler hash would let a credential be worked back from dehydrated state.
 */
export function digest(text: string): string {
  assertGlobal('TextEncoder')
  primes ??= firstPrimes(64)
  const bytes = new TextEncoder().encode(text)
  const padded = new Uint8Array((bytes.length + 72) & ~63)
  padded.set(bytes)
  padded[bytes.length] = 0x80
  const message = new DataView(padded.buffer)
  message.setUint32(padded.length - 4, bytes.length * 8)

  let hash = primes.slice(0, 8).map((prime) => fraction(Math.sqrt(prime))) as Words
  for (let block = 0; block < padded.length; block += 64) {
    const schedule: number[] = []
    let state = hash
    for (const [round, prime] of primes.entries()) {
      const word = round < 16 ? message.getInt32(block + round * 4) : nextWord(schedule)
      schedule.push(word)
      state = compress(state, word + fraction(Math.cbrt(prime)))
    }
    hash = hash.map((word, index) => (word + state[index]!) | 0) as Words
  }
  return hash.map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('')
}

/** The first 128 bits of the digest, for keys and names. */
export function shortDigest(text: string): string {
  return digest(text).slice(0, 32)
}

function nextWord(schedule: number[]): number {
  const early = schedule.at(-15)!
  const late = schedule.at(-2)!
  const sigma0 = rotate(early, 7) ^ rotate(early, 18) ^ (early >>> 3)
  const sigma1 = rotate(late, 17) ^ rotate(late, 19) ^ (late >>> 10)
  return (schedule.at(-16)! + sigma0 + schedule.at(-7)! + sigma1) | 0
}

function compress([a, b, c, d, e, f, g, h]: Words, input: number): Words {
  const t1 = h + (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g)) + input
  const t2 = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c))
  return [(t1 + t2) | 0, a, b, c, (d + t1) | 0, e, f, g]
}
