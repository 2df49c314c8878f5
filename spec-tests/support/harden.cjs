// ES5 with no imports, so that every engine can run it.

/** Freezes `value` and all that its own keys reach, as SES's `harden` does. */
function harden(value) {
  if (Object(value) !== value || typeof value === "function" || Object.isFrozen(value))
    return value;
  Object.freeze(value);
  var symbols = Object.getOwnPropertySymbols ? Object.getOwnPropertySymbols(value) : [];
  Object.getOwnPropertyNames(value)
    .concat(symbols)
    .forEach(function (key) {
      harden(Object.getOwnPropertyDescriptor(value, key).value);
    });
  return value;
}

if (typeof module === "object") module.exports = harden;
