import { entriesOf } from '../spec/references.ts'
import type { SpecNode } from '../spec/spec-node.ts'
import { haveSameSchema, mediaOf, prefer, type Format, type Media } from './media.ts'

/** The successful responses that are read whole. */
export interface WholeResponse {
  /** The media type that is asked for, from each response that has a body. */
  chosen: Media[]
  /** Whether the server has other types to choose from. */
  isNegotiated: boolean
  /** Other types, such as a PDF beside JSON, that hold something else and are not asked for. */
  passedOver: Media[]
  mayBeEmpty: boolean
  /** Whether a success may have a body, of which the spec says nothing. */
  isUndescribed: boolean
}

/** A successful response that is read event by event. */
export type Stream = Media

export interface Responses {
  /** An operation has an `answer`, a `stream` or both. */
  answer: WholeResponse | undefined
  stream: Stream | undefined
  /** The media type of each failure that describes its body. */
  failures: Media[]
}

const WHOLE: Format[] = ['json', 'any', 'text', 'bytes', 'form', 'multipart']

export function readResponses(map: SpecNode, method: string): Responses {
  const responses = entriesOf(map)
  // `default` usually describes failures, so it counts only where nothing else could be a success.
  const hasOthers = responses.some(({ key }) => /^[23]/.test(key))
  const successes = responses.filter(({ key }) =>
    hasOthers ? key.startsWith('2') : key === 'default',
  )
  for (const response of responses.filter((each) => each.resolve().has('schema'))) {
    response.warn('the schema of a response is not read unless it is inside "content"')
  }
  const failures = responses
    .filter(({ key }) => /^([45]|default$)/.test(key) && method !== 'HEAD')
    .flatMap((response) => prefer(mediaOf(response), ['json', 'any', 'text']) ?? [])

  const withBody = successes.filter(
    (response) => method !== 'HEAD' && !/^20[45]$/.test(response.key) && !response.has('x-empty'),
  )
  const offers = withBody.map(mediaOf)
  const stream = prefer(offers.flat(), ['sse', 'ndjson'])
  const chosen = offers.flatMap((offered) => prefer(offered, WHOLE) ?? [])
  if (stream && !chosen.length) return { answer: undefined, stream, failures }

  const isFileLike = ({ format, type }: Media) => format === 'bytes' || /^text\/csv/i.test(type)
  const answer = {
    chosen,
    isNegotiated: offers.flat().length > chosen.length,
    passedOver: chosen.every(isFileLike)
      ? []
      : offers
          .flat()
          .filter(
            (media) => isFileLike(media) && !chosen.some((each) => haveSameSchema(each, media)),
          ),
    mayBeEmpty: method === 'HEAD' || withBody.length < successes.length,
    isUndescribed: offers.some((offered) => !offered.length),
  }
  return { answer, stream, failures }
}
