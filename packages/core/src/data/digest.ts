import { assertGlobal } from '../checks/assert-option.ts'

type HashState = [number, number, number, number, number, number, number, number]

/** The first 64 primes, whose roots give SHA-256 its constants. The first call fills the list. */
const primes: number[] = []

const fraction = (root: number): number => (root * 2 ** 32) | 0
const rotate = (word: number, by: number): number => (word >>> by) | (word << (32 - by))

/**
 * SHA-256 (FIPS 180-4), in hex. The platform's digest is asynchronous, and signatures are needed
 * during a render. With a weaker hash, a credential could be recovered from dehydrated state.
 */
export function digest(text: string): string {
  assertGlobal('TextEncoder')
  for (let candidate = 2; primes.length < 64; candidate++) {
    if (primes.every((prime) => candidate % prime)) primes.push(candidate)
  }

  // The message as big-endian words: its bytes, a one bit, zeros (left as holes), and its bit
  // length.
  const bytes = new TextEncoder().encode(text)
  const words: number[] = []
  for (let at = 0; at <= bytes.length; at++) {
    words[at >> 2]! |= (bytes[at] ?? 0x80) << (24 - (at % 4) * 8)
  }
  words[((bytes.length + 8) >> 2) | 15] = bytes.length * 8

  let hash = primes.slice(0, 8).map((prime) => fraction(Math.sqrt(prime))) as HashState
  for (let at = 0; at < words.length; at += 16) {
    const schedule = words.slice(at, at + 16)
    const state = primes.reduce(([a, b, c, d, e, f, g, h], prime, round): HashState => {
      // Each round uses one word of the schedule, and adds the word for 16 rounds later.
      const word = schedule[round]! | 0
      const early = schedule[round + 1]!
      const late = schedule[round + 14]!
      const sigma0 = rotate(early, 7) ^ rotate(early, 18) ^ (early >>> 3)
      const sigma1 = rotate(late, 17) ^ rotate(late, 19) ^ (late >>> 10)
      schedule.push(word + sigma0 + (schedule[round + 9]! | 0) + sigma1)
      const input = word + fraction(Math.cbrt(prime))
      const t1 = h + (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g)) + input
      const t2 = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c))
      return [(t1 + t2) | 0, a, b, c, (d + t1) | 0, e, f, g]
    }, hash)
    hash = hash.map((word, index) => (word + state[index]!) >>> 0) as HashState
  }
  return hash.map((word) => word.toString(16).padStart(8, '0')).join('')
}

/** The first 128 bits of the digest, for keys and names. */
export function shortDigest(text: string): string {
  return digest(text).slice(0, 32)
}
