import { findEntry } from '../../../client/cache/cache.ts'
import type { Entry } from '../../../client/cache/entry.ts'
import type { Epoch } from '../../../epoch/epoch.ts'
import { settlesInTime } from '../../../platform/time-limit.ts'
import type { Tab } from '../tab.ts'
import { isLiveEntry } from './live-entries.ts'
import type { DataSharing } from './share-data.ts'

/** How long a first request waits for a tab that does not answer. */
const ANSWER_TIMEOUT = 300

/** An `ask` message that is waiting for its answers. */
interface Question {
  readonly epoch: Epoch
  /** The tabs that have answered. */
  readonly heard: Set<string>
  done?: Promise<void>
  check?(): void
}

/** Asks the other tabs for an entry that this one lacks, before it is fetched. */
export function askPeers(tab: Tab, data: DataSharing): void {
  const { clientState, channel, peers, signal } = tab
  const questions = new Map<string, Question>()
  /** How many answers each tab has given. */
  const answers = new Map<string, number>()

  async function awaitAnswers(entry: Entry, question: Question): Promise<void> {
    await peers.whenListed()
    const silent = () => [...peers.ids].filter((id) => !question.heard.has(id))
    const answered = new Promise<void>((resolve) => {
      question.check = () => (!entry.activeFetch || !silent().length) && resolve()
      question.check()
    })
    // A tab answers in order, so the wait is extended while its answers to other questions arrive.
    const progress = () => silent().reduce((sum, id) => sum + (answers.get(id) ?? 0), 0)
    for (
      let before = progress();
      !(await settlesInTime(ANSWER_TIMEOUT, answered, signal));
      before = progress()
    ) {
      if (progress() > before && !signal.aborted) continue
      // A tab that did not answer is not waited for again until it sends a message.
      for (const id of silent()) peers.ids.delete(id)
      break
    }
    if (questions.get(entry.signature) === question) questions.delete(entry.signature)
  }

  function ask(entry: Entry): Promise<void> | undefined {
    if (entry.data !== undefined || (!peers.ids.size && !peers.whenListed())) return undefined
    if (isLiveEntry(entry)) return undefined
    const { signature } = entry
    const open = questions.get(signature)
    if (open?.epoch === clientState.epoch) return open.done
    const question: Question = { epoch: clientState.epoch, heard: new Set() }
    questions.set(signature, question)
    channel.post({ type: 'ask', signature })
    return (question.done = awaitAnswers(entry, question))
  }

  channel.onAny((message) => {
    if (message.type === 'bye') for (const question of questions.values()) question.check?.()
    if (message.type === 'ask') {
      const { signature, from } = message
      const entry = channel.isInScope(message) && findEntry(clientState, signature)
      channel.post({
        type: 'answer',
        to: from,
        signature,
        snapshot: entry ? data.toSharedSnapshot(entry) : undefined,
      })
    }
    if (message.type !== 'answer' || message.to !== channel.id) return
    const { signature, snapshot, from } = message
    answers.set(from, (answers.get(from) ?? 0) + 1)
    if (snapshot && channel.isInScope(message)) data.receiveData(message, snapshot)
    questions.get(signature)?.heard.add(from)
    questions.get(signature)?.check?.()
  })

  clientState.extensions.push({ onObserve: (entry) => void ask(entry), beforeFetch: ask })
}
