'use client'

import { createStateScripts, receiveStateScripts } from '@tidewell/core/internal'
// The extension lets Node resolve it too, since Next has no `exports`.
// @ts-ignore Next is an optional peer, which this repository's workspace does not install.
import { useServerInsertedHTML } from 'next/navigation.js'
import { useId, useState, type ReactElement, type ReactNode } from 'react'
import { useProviderValue } from './provider.tsx'

interface Props {
  /** The content security policy's nonce, for the scripts that this component writes. */
  nonce?: string | undefined
  children?: ReactNode
}

/**
 * Sends the data that Client Components load on the server with `useSuspenseQuery`, ahead of the
 * HTML that shows it. Put it inside `<TidewellProvider>`, around or before the app.
 *
 * @example
 * <TidewellProvider client={client}><StreamedHydration>{children}</StreamedHydration></TidewellProvider>
 */
export function StreamedHydration({ nonce, children }: Props): ReactElement {
  const { client, isServer } = useProviderValue()
  const id = useId()
  // Only the first client gets the page's data, because a later client may be another user's.
  const [nextScript] = useState(() =>
    isServer ? createStateScripts(client, id) : receiveStateScripts(client, id),
  )
  useServerInsertedHTML(() => {
    const code = nextScript?.()
    return code ? <script nonce={nonce} dangerouslySetInnerHTML={{ __html: code }} /> : null
  })
  return <>{children}</>
}
