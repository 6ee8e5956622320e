'use client'

import { createStateScripts, receiveStateScripts } from '@tidewell/core/internal'
// The extension lets Node resolve it too, since Next has no `exports`.
// @ts-ignore Next is an optional peer, which this repository's workspace does not install.
import { useServerInsertedHTML } from 'next/navigation.js'
import { useId, useState, type ReactElement, type ReactNode } from 'react'
import { useSetting } from './provider.tsx'

interface Props {
  /** For the scripts that it writes, under a content security policy. */
  nonce?: string | undefined
  children?: ReactNode
}

/**
 * Sends what Client Components load on the server, with `useSuspenseQuery`, ahead of the HTML that
 * shows it. Put it inside `<TidewellProvider>`, around or before the app.
 *
 * @example
 * <TidewellProvider client={client}><StreamedHydration>{children}</StreamedHydration></TidewellProvider>
 */
export function StreamedHydration({ nonce, children }: Props): ReactElement {
  const { client, isServer } = useSetting()
  const id = useId()
  // Only the first client is given the page's data: a later one may be another user's.
  const [nextScript] = useState(() =>
    isServer ? createStateScripts(client, id) : receiveStateScripts(client, id),
  )
  useServerInsertedHTML(() => {
    const code = nextScript?.()
    return code ? <script nonce={nonce} dangerouslySetInnerHTML={{ __html: code }} /> : null
  })
  return <>{children}</>
}
