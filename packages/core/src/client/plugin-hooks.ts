/** What a plugin may ask to be told, besides what it hears through `client.on`. */
export interface PluginHooks {
  /** The scope has changed. The cache is already empty. */
  onScope?(scope: string | undefined): void
  /** Wipe what is kept for `scope`, the one that was reset. `reset()` waits for this. */
  onReset?(scope: string | undefined): void | Promise<void>
  onDispose?(): void
}
