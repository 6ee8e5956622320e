// How a plugin takes over a client's GET streams, as `syncTabs` does to share them between tabs.
// The plugin is handed the means to connect, so an app with no streams bundles no stream code.

import type { ClientState } from '../../client/client-state.ts'
import type { Extension } from '../../client/extension.ts'
import type { Identity } from '../../options/identity.ts'
import type { PreparedRequest } from '../../request/prepare-request.ts'
import type { Format } from '../parsing/framer.ts'
import {
  Connection,
  resumeRequest,
  type ConnectionUpdate,
  type ReaderContext,
} from './connection.ts'
import type { ResumePoint } from './read-frames.ts'
import { reconnectPolicy } from './reconnect.ts'

/** A connection, or something that stands in for one. */
export interface UpdateSource {
  updates(signals: readonly AbortSignal[]): AsyncIterable<ConnectionUpdate>
}

/** What the plugin is told of a stream that it may take over. */
export interface RelayedStream {
  readonly identity: Identity
  readonly request: PreparedRequest
  /** How many frames are kept for a reader that joins late. */
  readonly replay: number
  /**
   * Makes a connection with no `deadline`. `lastFormat` is that of the last frame, and
   * `hasFrames` says that the connection continues one that had some.
   */
  connect(
    resumePoint: ResumePoint,
    lastFormat: Format | undefined,
    hasFrames: boolean,
  ): { connection: UpdateSource; canResume: boolean }
}

export interface StreamExtension extends Extension {
  readonly relayStream?: (stream: RelayedStream) => UpdateSource
}

/** The stream's updates as a plugin relays them, or `undefined` if no plugin does. */
export function relay(
  clientState: ClientState,
  stream: Omit<RelayedStream, 'connect'>,
  context: ReaderContext,
): UpdateSource | undefined {
  const extensions: StreamExtension[] = clientState.extensions
  const relayStream = extensions.find((each) => each.relayStream)?.relayStream
  return relayStream?.({
    ...stream,
    connect(resumePoint, lastFormat, hasFrames) {
      const policy = reconnectPolicy(stream.request, context.options(), lastFormat)
      const own =
        (hasFrames && policy && resumeRequest(clientState, policy, context)) || stream.request
      const request = { ...own, options: { ...own.options, deadline: undefined } }
      const canResume = !!(policy || resumePoint.lastEventId)
      return { connection: new Connection(clientState, request, context, resumePoint), canResume }
    },
  })
}
