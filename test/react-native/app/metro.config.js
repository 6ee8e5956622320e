const path = require('node:path')
const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config')

// This file is copied next to the manual's samples, one folder below `node_modules`.
module.exports = mergeConfig(getDefaultConfig(__dirname), {
  watchFolders: [path.join(__dirname, '..')],
  resolver: { useWatchman: false },
  maxWorkers: 2,
})
