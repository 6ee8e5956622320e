import type { RequestStatus } from '../record/request.ts'
import type { Tone } from '../ui/view.ts'

export const STATUS_TONES: Record<RequestStatus, Tone> = {
  queued: 'warning',
  pending: 'busy',
  success: 'good',
  error: 'bad',
  aborted: 'quiet',
  hit: 'special',
  idle: 'quiet',
  connecting: 'busy',
  open: 'busy',
  reconnecting: 'warning',
  done: 'good',
  stopped: 'quiet',
}
