import { isRequestError } from '../../../errors/request-error.ts'
import { keepAlive } from '../keep-alive.ts'
import type { Settings } from '../options.ts'
import { open, type Opened, type StoredResponse } from './record-format.ts'
import { isSelected, Removals, type Selection } from './pending-removals.ts'
import { Shelf, type Report } from './response-store.ts'
import { selects, type Fields } from '../matching/vary.ts'

/** A request's right to store its response, which is lost to whatever newer happens meanwhile. */
export interface Ticket {
  readonly key: string
  readonly fields: Fields
  readonly report: Report
  readonly number: number
  /** The removals since it was issued. */
  readonly missed: Selection[]
}

/** The stored responses as requests see them. What takes a ticket or a `report` never rejects. */
export class Records {
  readonly shelf: Shelf
  readonly removals: Removals
  readonly #tickets = new Map<string, Set<Ticket>>()
  readonly #settings: Settings
  #issued = 0

  constructor(settings: Settings) {
    this.#settings = settings
    this.shelf = new Shelf(settings)
    this.removals = new Removals(this.shelf)
  }

  issue(key: string, fields: Fields, report: Report): Ticket {
    const ticket = { key, fields, report, number: ++this.#issued, missed: [] }
    this.#tickets.set(key, (this.#tickets.get(key) ?? new Set<Ticket>()).add(ticket))
    return ticket
  }

  release(ticket: Ticket): void {
    const tickets = this.#tickets.get(ticket.key)
    if (tickets?.delete(ticket) && !tickets.size) this.#tickets.delete(ticket.key)
  }

  isOutdated({ key, missed }: Ticket, response: StoredResponse): boolean {
    return missed.some((selection) => isSelected(selection, key, response))
  }

  /** Removes responses, those still on their way included. It rejects if the storage fails. */
  remove(selection: Selection, check?: () => void): Promise<number> {
    for (const [key, tickets] of this.#tickets) {
      if (selection.key?.(key) ?? true) for (const { missed } of tickets) missed.push(selection)
    }
    return this.removals.add(selection, check)
  }

  /** Removes responses on behalf of a request. */
  async invalidate(selection: Selection, report: Report): Promise<void> {
    await this.remove(selection, () => this.shelf.demandAwake()).catch(report)
  }

  /** A key's responses, without any that are being removed. */
  async read(key: string): Promise<StoredResponse[]> {
    const survives = this.removals.survivorTest(key)
    return (await this.shelf.read(key)).filter(survives)
  }

  /** The newest stored response that answers the ticket's request. */
  async find(ticket: Ticket): Promise<Opened | undefined> {
    const { key, fields, report } = ticket
    try {
      this.shelf.demandAwake()
      const responses = await this.read(key)
      const found = responses.find(
        (each) => selects(fields, each) && !this.isOutdated(ticket, each),
      )
      const opened = found && open(found)
      if (opened) this.shelf.inventory.touch(key, responses)
      for (const work of this.removals.retry(report)) keepAlive(this.#settings, work, report)
      void this.shelf.survey(report)
      return opened
    } catch (thrown) {
      report(thrown)
      if (isRequestError(thrown, 'parse')) await this.shelf.remove(key).catch(report)
      return undefined
    }
  }

  /** Puts `response`, or nothing, in place of what answered the ticket's request until now. */
  async replace(ticket: Ticket, response: StoredResponse | undefined, old: Opened | undefined) {
    const { key, report } = ticket
    for (const earlier of this.#tickets.get(key) ?? []) {
      const isOvertaken =
        earlier.number < ticket.number && (!response || selects(earlier.fields, response))
      if (isOvertaken) earlier.missed.push({})
    }
    if (!response && !old) return
    try {
      await this.#write(ticket, response).catch(async (thrown: unknown) => {
        if (!response || (thrown as Error | undefined)?.name !== 'QuotaExceededError') throw thrown
        report(thrown)
        // Twice its size, since a storage may keep text in two bytes a character.
        await this.shelf.evict(Math.max(response.size * 2, 1))
        await this.#write(ticket, response)
      })
    } catch (thrown) {
      report(thrown)
      // What is known to be out of date must not be served because its successor did not fit.
      if (old) await this.invalidate({ keys: [key], key: (each) => each === key }, report)
    }
    await this.shelf.evict().catch(report)
  }

  /** Changes a key's responses, without bringing back any that are being removed. */
  async update(key: string, change: (old: StoredResponse[]) => StoredResponse[] | undefined) {
    let spare: (() => void) | undefined
    await this.shelf.change(key, (old) => {
      const responses = change(old.filter(this.removals.survivorTest(key)))
      if (responses) spare = this.removals.sparing(key)
      return responses
    })
    spare?.()
  }

  async #write(ticket: Ticket, response: StoredResponse | undefined): Promise<void> {
    this.shelf.demandAwake()
    await this.update(ticket.key, (old) => {
      if (response && this.isOutdated(ticket, response)) return undefined
      const others = old.filter((each) => !selects(ticket.fields, each))
      return response ? [response, ...others] : others
    })
  }
}
