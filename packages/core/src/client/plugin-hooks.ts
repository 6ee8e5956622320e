/** The hooks that a plugin may return, for what `client.on` does not cover. */
export interface PluginHooks {
  /** Called when the scope has changed. The cache is already empty. */
  onScope?(scope: string | undefined): void
  /**
   * Called to wipe what the plugin keeps for the `scope` that was reset. `reset()` waits for it.
   */
  onReset?(scope: string | undefined): void | Promise<void>
  onDispose?(): void
}
