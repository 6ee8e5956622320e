import type { ClientState } from '../../../client/client-state.ts'
import { canonical } from '../../../data/canonical.ts'
import { randomId } from '../../internal/random-id.ts'
import type { Warn } from '../../internal/warn.ts'
import type { RecordStore } from '../records/record-store.ts'
import { isRecordKey, JOURNAL_PREFIX, keyOf } from '../records/record.ts'
import { readJournal, toJournal } from './journal.ts'
import { coversKey, isWipe, type Rule } from './rule.ts'
import { findUnloadJournals, type LeftJournal } from './unload-journal.ts'

/** A pass reads every record of a scope, so passes that can wait are this far apart. */
const PASS_INTERVAL = 10_000
const READS_AT_ONCE = 25

/** Applies one client's rules to the stored records, and deletes the records that have expired. */
export class Sweeper {
  readonly #clientState: ClientState
  readonly #records: RecordStore
  readonly #warn: Warn
  readonly #journalKey = JOURNAL_PREFIX + randomId()
  /** The unfinished rules, keyed by what they do, so that a repeat replaces the earlier one. */
  readonly #rules = new Map<unknown, Rule>()
  /** The rules that no pass has started on. */
  readonly #waiting = new Set<Rule>()
  #hasJournal = false
  #adopted: Promise<void> | undefined
  #cooldown: ReturnType<typeof setTimeout> | undefined
  #expiry: ReturnType<typeof setTimeout> | undefined

  constructor(clientState: ClientState, records: RecordStore, warn: Warn) {
    this.#clientState = clientState
    this.#records = records
    this.#warn = warn
    records.journals.add(this.#journalKey)
    for (const left of findUnloadJournals()) this.#adopt(left)
  }

  get unfinishedRules(): Iterable<Rule> {
    return this.#rules.values()
  }

  /** Makes reads obey a rule from now on. `commitRules` applies it to the storage. */
  add(rule: Rule): void {
    const { action, prefix, selection } = rule
    const name = selection ? canonical([action, prefix, selection], 'filter') : rule
    const replaced = this.#rules.get(name)
    if (replaced) {
      this.#records.activeRules.delete(replaced)
      this.#waiting.delete(replaced)
    }
    this.#rules.set(name, rule)
    this.#waiting.add(rule)
    this.#records.activeRules.add(rule)
  }

  /** Stores the journal, and starts a pass unless the rules can wait for the cooldown. */
  commitRules(): void {
    this.#writeJournal()
    const canWait = ({ action, selection }: Rule) => action === 'invalidate' && selection
    const isCoolingDown = this.#cooldown && !this.#clientState.isDisposed
    if (!this.#waiting.size || (isCoolingDown && [...this.#waiting].every(canWait))) return
    this.sweep().catch(this.#warn)
  }

  /** Commits in a microtask, so that several removals in a row cost one pass. */
  commitSoon(): void {
    queueMicrotask(() => this.#waiting.size && this.commitRules())
  }

  /** Applies the waiting rules now. If that fails, they stay in force and in the journal. */
  async sweep(): Promise<void> {
    const rules = new Set(this.#waiting)
    this.#waiting.clear()
    this.#writeJournal()
    this.#startCooldown()
    await this.#execute([...rules])
    for (const [name, rule] of this.#rules) if (rules.has(rule)) this.#rules.delete(name)
    this.#writeJournal()
  }

  /** Resolves when the rules that earlier pages left unfinished are in force. It never rejects. */
  adoptLeftRules(): Promise<void> {
    return (this.#adopted ??= this.#adoptJournals().catch(this.#warn))
  }

  /** Deletes the expired records of every scope: once, when the page has had time to load. */
  scheduleExpiry(): void {
    if (this.#clientState.isDisposed) return
    this.#expiry ??= inBackground(() => {
      const expire = async () =>
        this.#cleanUp((await this.#records.storage.keys()).filter(isRecordKey))
      expire().catch(this.#warn)
    })
  }

  dispose(): void {
    clearTimeout(this.#cooldown)
    clearTimeout(this.#expiry)
  }

  #startCooldown(): void {
    clearTimeout(this.#cooldown)
    if (this.#clientState.isDisposed) return
    this.#cooldown = inBackground(() => {
      this.#cooldown = undefined
      if (this.#waiting.size) this.commitRules()
    })
  }

  #writeJournal(): void {
    const journal = toJournal(this.#rules.values())
    if (journal || this.#hasJournal)
      this.#records.storage.set(this.#journalKey, journal).catch(this.#warn)
    this.#hasJournal = !!journal
  }

  async #adoptJournals(): Promise<void> {
    const { storage, journals } = this.#records
    const keys = (await storage.keys()).filter((key) => key.startsWith(JOURNAL_PREFIX))
    const adopt = (key: string) =>
      storage.read(key, (value) => this.#adopt({ value, discard: () => storage.delete(key) }))
    await Promise.all(keys.filter((key) => !journals.has(key)).map(adopt))
  }

  #adopt({ value, discard }: LeftJournal): void {
    let rules: Rule[] = []
    try {
      rules = readJournal(this.#clientState, value())
    } catch (thrown) {
      this.#warn(thrown)
    }
    for (const rule of rules) this.#records.activeRules.add(rule)
    // Records may have been written since the journal was, so even a wipe must read each one.
    this.#execute(rules, []).then(discard).catch(this.#warn)
  }

  async #execute(rules: readonly Rule[], wipes = rules.filter(isWipe)): Promise<void> {
    const { storage } = this.#records
    const named = rules.flatMap(({ prefix, selection }) =>
      (selection?.signatures ?? []).map((signature) => keyOf(prefix, signature)),
    )
    const broad = rules.filter((rule) => !rule.selection?.signatures)
    const stored = broad.length ? (await storage.keys()).filter(isRecordKey) : []
    const covered = stored.filter((key) => broad.some((rule) => coversKey(rule, key)))
    const isWiped = (key: string) => wipes.some((rule) => coversKey(rule, key))
    await Promise.all([
      ...covered.filter(isWiped).map((key) => storage.delete(key)),
      this.#cleanUp([...new Set([...named, ...covered.filter((key) => !isWiped(key))])]),
    ])
    for (const rule of rules) this.#records.activeRules.delete(rule)
  }

  async #cleanUp(keys: readonly string[]): Promise<void> {
    for (let start = 0; start < keys.length; start += READS_AT_ONCE) {
      const batch = keys.slice(start, start + READS_AT_ONCE)
      await Promise.all(batch.map((key) => this.#records.cleanUp(key)))
    }
  }
}

/** Calls back after `PASS_INTERVAL`, without keeping a Node process alive. */
function inBackground(callback: () => void): ReturnType<typeof setTimeout> {
  const timer = setTimeout(callback, PASS_INTERVAL)
  Object(timer).unref?.()
  return timer
}
