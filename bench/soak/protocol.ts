/** How many counters the server has. */
export const COUNTERS = 200

/** The events of every stream. */
export const EVENTS = Array.from({ length: 20 }, (_, at) => `wave ${at} 🌊`)

export interface Counter {
  id: number
  count: number
}

export interface Report {
  counts: number[]
  /** Operations that the server carried out more than once. */
  doubled: number[]
  faults: Record<string, number>
}
