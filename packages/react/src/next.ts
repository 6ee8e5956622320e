// `@tidewell/react/next`: what needs Next.js itself.

export { StreamedHydration } from './streamed-hydration.tsx'
