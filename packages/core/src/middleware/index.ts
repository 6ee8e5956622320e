export type { Middleware } from '../request/options.ts'
