import { Component, type ReactNode } from 'react'

/** Rendering the children again is all that it takes to fetch again. */
export class ErrorBoundary extends Component<{ children: ReactNode }> {
  override state: { error: Error | null } = { error: null }

  static getDerivedStateFromError = (error: Error) => ({ error })

  override render() {
    if (!this.state.error) return this.props.children
    return (
      <>
        <p role="alert">{this.state.error.message}</p>
        <button onClick={() => this.setState({ error: null })}>Try again</button>
      </>
    )
  }
}
