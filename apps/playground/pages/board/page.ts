import type { Page } from '../page.ts'
import react from './react.tsx'
import vanilla from './vanilla.ts'
import vue from './vue.vue'
import './style.css'

export default {
  title: 'A board that tabs share',
  summary:
    'The list and the open notice are two live queries on one connection. Open this page in a second window: each sees the other’s edits, through the server.',
  hints: [
    'Like a notice: the list and the detail change at once.',
    'Open the mooring fees and like them: the server refuses, and both change back.',
    'Hold streams, edit in one window, and let go: the other catches up.',
  ],
  routes: ['board'],
  react,
  vue,
  vanilla,
} satisfies Page
