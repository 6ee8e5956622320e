// How a plugin takes over a client's GET streams, as `syncTabs` does to share them between tabs.
// The plugin is handed the means to connect, so an app with no streams bundles no stream code.

import type { ClientState } from '../client/client-state.ts'
import type { Extension } from '../client/extension.ts'
import type { Identity } from '../options/identity.ts'
import type { PreparedRequest } from '../request/prepare-request.ts'
import { Connection, resumeRequest, type Reader, type Update } from './wire/connection.ts'
import type { Format } from './wire/framer.ts'
import { reconnectPolicy } from './wire/reconnect.ts'

/** A connection, or something that stands in for one. */
export interface UpdateSource {
  updates(signals: readonly AbortSignal[]): AsyncIterable<Update>
}

/** Where a stream has got to. The connection keeps it up to date. */
interface Position {
  lastEventId: string | undefined
  retry: number | undefined
}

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
    position: Position,
    lastFormat: Format | undefined,
    hasFrames: boolean,
  ): { connection: UpdateSource; canResume: boolean }
}

export interface StreamExtension extends Extension {
  relayStream?(stream: RelayedStream): UpdateSource
}

/** The stream's updates as a plugin relays them, or `undefined` if no plugin does. */
export function relay(
  clientState: ClientState,
  stream: Omit<RelayedStream, 'connect'>,
  reader: Reader,
): UpdateSource | undefined {
  const plugin = clientState.extensions.find((each: StreamExtension) => each.relayStream)
  return (plugin as StreamExtension | undefined)?.relayStream!({
    ...stream,
    connect(position, lastFormat, hasFrames) {
      const policy = reconnectPolicy(stream.request, reader.options(), lastFormat)
      const own =
        (hasFrames && policy && resumeRequest(clientState, policy, reader)) || stream.request
      const request = { ...own, options: { ...own.options, deadline: undefined } }
      const canResume = !!(policy || position.lastEventId)
      return { connection: new Connection(clientState, request, reader, position), canResume }
    },
  })
}
