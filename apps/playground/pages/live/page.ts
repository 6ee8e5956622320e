import type { Page } from '../page.ts'
import react from './react.tsx'
import vanilla from './vanilla.ts'
import vue from './vue.vue'
import './style.css'

export default {
  title: 'Three frameworks, one cache',
  summary:
    'React, Vue and plain JavaScript each ask for the same list and the same live stream. They share a client, so the server sees one request and one connection.',
  hints: [
    'Refresh one panel, and all three follow.',
    'Switch tabs and come back: stale data revalidates.',
    'Drop the stream: it resumes with nothing missed.',
  ],
  routes: ['harbours', 'tide'],
  react,
  vue,
  vanilla,
} satisfies Page
