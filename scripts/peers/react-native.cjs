// All that react-native-url-polyfill asks of React Native.

exports.NativeModules = {};
