// The entry point `@tidewell/react/next`, for the components that import Next.js itself.

export { StreamedHydration } from './streamed-hydration.tsx'
