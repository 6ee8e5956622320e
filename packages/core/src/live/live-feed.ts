import { assertFunctions, assertOption } from '../checks/assert-option.ts'
import { isPaged } from '../client/filters/entry-name.ts'
import type { LiveFeed } from '../client/options/query-options.ts'
import type { ClientConfig } from '../client/transport.ts'
import type { Identity } from '../options/identity.ts'
import { expandUrl } from '../options/request-options.ts'
import { socketFetchers } from '../stream/from-web-socket.ts'
import type { AnyStreamOptions } from '../stream/options.ts'
import { resolveStream } from '../stream/resolve/resolve-stream.ts'
import { LiveEntry } from './live-entry.ts'
import { isEnabled, type Feed, type FeedInput, type LiveFeedOptions } from './options.ts'

/**
 * Turns `any` into `never`, so that an untyped feed does not override the type of the query's data.
 */
type NotAny<Data> = 0 extends 1 & Data ? never : Data

/**
 * The value of a query's `live` option: a feed that keeps its data current.
 *
 * @example
 * const todosQuery = queryOptions<Todo[]>({
 *   url: '/todos',
 *   live: liveFeed<Todo[], Todo>('/todos/changes', { apply: (todos, { data }) => upsert(todos, data) }),
 * })
 */
export function liveFeed<Data = any, Event = any>(
  stream: FeedInput<Event>,
  options: LiveFeedOptions<Data, Event>,
): LiveFeed<NotAny<Data>>
/** With no `apply`, each event invalidates the query, whatever its data is. */
export function liveFeed<_Data = any, Event = any>(
  stream: FeedInput<Event>,
): Omit<LiveFeed, '~data'>
export function liveFeed(stream: FeedInput<unknown>, rules: Feed['rules'] = {}): LiveFeed {
  const feed: Feed = {
    stream: expandUrl(stream) as AnyStreamOptions,
    rules,
    check,
    link: (clientState, entry) => new LiveEntry(clientState, entry),
  }
  return feed
}

/**
 * Runs with the query's own checks, so that a bad feed is an error in state and is not thrown in a
 * render.
 */
function check(this: Feed, client: ClientConfig, query: Identity): void {
  const { stream, rules } = this
  assertOption(
    rules && typeof rules === 'object',
    'liveFeed',
    'given a stream, and then { apply, since }',
  )
  assertFunctions(rules, 'apply', 'since')
  for (const name in rules)
    assertOption(['apply', 'since'].includes(name), name, 'in the first argument of liveFeed()')
  assertOption(
    stream && typeof stream === 'object',
    'liveFeed',
    "given a URL or a stream's options",
  )
  for (const name of ['apply', 'since'])
    assertOption(!(name in stream), name, 'in the second argument of liveFeed()')
  assertOption(!stream.collect, 'collect', 'left out of a live feed, whose events go to `apply`')
  if (rules.since) {
    assertOption(
      !isPaged(query),
      'since',
      'left out on an infinite query, whose pages have no one id',
    )
    const isSocket = stream.fetcher && socketFetchers.has(stream.fetcher)
    assertOption(
      !isSocket,
      'since',
      'left out with fromWebSocket(), which cannot resume from an id',
    )
  }
  if (isEnabled(this)) resolveStream(client, stream)
}
