export type { PersistOptions } from './persist/options.ts'
export { persist } from './persist/persist.ts'
export { syncTabs } from './tabs/sync-tabs.ts'
export type { SyncTabsOptions } from './tabs/sync-tabs.ts'
