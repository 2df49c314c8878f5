// Recognises, in one pass, the input that parsing and serializing would give back unchanged.

/**
 * A backtracking engine may use a stack frame for each character, and MuJS has 1,024 of them.
 * Longer input loses little: the state machine's cost is mostly for each component, not character.
 */
const MAX_LENGTH = 400;

const SERIALIZED = /*#__PURE__*/ new RegExp(
  "^https?://" +
    // A lowercase domain. Its last label starts with a letter, so it does not end in a number.
    "(?:[a-z0-9_-]+\\.)*[a-z][a-z0-9_-]*" +
    // A port with no leading zero that is in range and is no scheme's default.
    "(?::(?!80/|443/)[1-9][0-9]{0,3})?" +
    // Segments that are not dot segments, with no "\" and nothing from the path percent-encode set.
    "(?:/(?!\\.\\.?(?:[/?#%]|$)|%2[Ee])[!$-.0-;=@-[\\]_a-z|~]*)+" +
    // A query with nothing from the special-query percent-encode set.
    "(?:\\?[!$-&(-;=?-~]*)?" +
    // A fragment with nothing from the fragment percent-encode set.
    "(?:#[!#-;=?-_a-~]*)?$",
);

/** True means that `input` is its own href, whatever the base. False means "don't know". */
export function isSurelySerialized(input: string): boolean {
  return input.length <= MAX_LENGTH && SERIALIZED.test(input);
}
