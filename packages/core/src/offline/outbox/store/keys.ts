// A key is `outbox:SCOPE:ORDER:ID`, so listing the keys is enough to know a scope's queue.

import { shortDigest } from '../../../data/digest.ts'

const KEY = /^outbox:[\da-f]{32}:(\d{16}):([\da-f-]{36})$/

export function prefixOf(scope: string | undefined): string {
  return `outbox:${shortDigest(JSON.stringify(scope ?? null))}:`
}

/** Whether a key begins like an outbox's, but names no scope. */
export function hasNoScope(key: string): boolean {
  return key.startsWith('outbox:') && !/^outbox:[\da-f]{32}:/.test(key)
}

/** The key of a write's wait record. It does not begin `outbox:`, so no release takes it for a write. */
export function waitKeyOf(key: string): string {
  return key.replace(/^outbox:/, 'outbox-wait:')
}

export function idOf(key: string): string {
  return KEY.exec(key)?.[2] ?? key
}

/** When a write was made, or later if the clock has gone back. */
export function timeOf(key: string): number {
  return Number(KEY.exec(key)?.[1] ?? 0) / 1000
}

/** A key that sorts after all of `keys`, whatever the clock says. */
export function keyAfter(keys: string[], prefix: string, moment: number, id: string): string {
  const last = keys.reduce((max, key) => Math.max(max, Number(KEY.exec(key)?.[1] ?? 0)), 0)
  return `${prefix}${String(Math.max(moment, last + 1)).padStart(16, '0')}:${id}`
}
