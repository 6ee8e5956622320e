// How a plugin takes over a client's GET streams, as `syncTabs` does to share them between tabs.

import type { Extension } from '../../client/extension.ts'
import type { ResolvedStream } from '../resolve/resolve-stream.ts'
import type { connect, ConnectionUpdate } from './connection.ts'
import type { ReaderContext, reconnectPolicy, resumeRequest } from './reconnect.ts'

/** What the plugin is told of a shared stream that it may take over. */
export interface RelayedStream extends ResolvedStream {
  /** How many frames are kept for a reader that joins late. */
  readonly replay: number
  readonly context: ReaderContext
  /** Aborts when the last reader leaves. */
  readonly signal: AbortSignal
  // The plugin is handed these, so that an app with no streams bundles no stream code.
  readonly connect: typeof connect
  readonly reconnectPolicy: typeof reconnectPolicy
  readonly resumeRequest: typeof resumeRequest
}

export interface StreamExtension extends Extension {
  /** Gives the stream's updates in place of a connection, or `undefined` to leave it alone. */
  readonly relayStream?: (stream: RelayedStream) => AsyncIterable<ConnectionUpdate> | undefined
}
