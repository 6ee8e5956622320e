import { entriesOf } from '../spec/references.ts'
import type { SpecNode } from '../spec/spec-node.ts'
import { mediaOf, prefer, type Media } from './media.ts'

/** The successful responses that are read whole. */
export interface Answer {
  /** The media type that is asked for, from each response that has a body. */
  chosen: Media[]
  /** Whether the server has other types to choose from. */
  isNegotiated: boolean
  mayBeEmpty: boolean
}

/** A successful response that is read event by event. */
export type Stream = Media

export function readResponses(
  map: SpecNode,
  method: string,
): { answer: Answer | undefined; stream: Stream | undefined } {
  const responses = entriesOf(map)
  // `default` usually describes failures, so it counts only where nothing else could be a success.
  const hasOthers = responses.some(({ key }) => /^[23]/.test(key))
  const successes = responses.filter(({ key }) =>
    hasOthers ? key.startsWith('2') : key === 'default',
  )
  const offers = successes.map((response) =>
    method === 'HEAD' || /^20[45]$/.test(response.key) ? [] : mediaOf(response),
  )
  const stream = prefer(offers.flat(), ['sse', 'ndjson'])
  const chosen = offers.flatMap(
    (offered) => prefer(offered, ['json', 'any', 'text', 'bytes', 'form', 'multipart']) ?? [],
  )
  if (stream && !chosen.length) return { answer: undefined, stream }
  const isNegotiated = offers.flat().length > chosen.length
  const mayBeEmpty = method === 'HEAD' || offers.some((offered) => !offered.length)
  return { answer: { chosen, isNegotiated, mayBeEmpty }, stream }
}
