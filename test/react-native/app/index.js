require('react-native/Libraries/Core/InitializeCore')

// Each part loads when a test asks for it, so that a test can leave a polyfill out.
globalThis.load = {
  polyfills: () => require('./polyfills'),
  textDecoder: () => require('@bacons/text-decoder/install'),
  appState: () => require('./app-state'),
  storage: () => require('./storage').storage,
  streamingFetch: () => require('./streaming-fetch').streamingFetch,
  react: () => ({ ...require('react'), ...require('react-test-renderer') }),
  tidewell: () => ({
    ...require('tidewell/react'),
    ...require('tidewell/middleware'),
    ...require('tidewell/offline'),
  }),
}
