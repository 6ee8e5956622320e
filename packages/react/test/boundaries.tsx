import type { RequestError } from '@tidewell/react'
import { Component, Suspense, type ReactNode } from 'react'

/** An error boundary that shows the kind of its error, on a button that retries. */
export class Retry extends Component<{ children: ReactNode }, { error: RequestError | null }> {
  override state = { error: null as RequestError | null }
  static getDerivedStateFromError = (error: RequestError) => ({ error })
  override render() {
    const { error } = this.state
    if (!error) return this.props.children
    return <button onClick={() => this.setState({ error: null })}>{error.kind}</button>
  }
}

export const guarded = (ui: ReactNode) => (
  <Retry>
    <Suspense fallback={<i>loading</i>}>{ui}</Suspense>
  </Retry>
)
