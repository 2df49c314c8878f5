// What this package follows. Each version is written here, and docs/maintaining.md says how to
// change it. A test holds the docs to these.

/** The commits of whatwg/url and whatwg/urlpattern, by each standard's short name. */
export const STANDARDS = { url: "fde3f74", urlpattern: "203d435" };

/** The commit of web-platform-tests/wpt that the test data is from. */
export const WPT_COMMIT = "666eb5b96c132e900373bd2c06f4f67f766b8fb0";

/**
 * The data is from a commit of unicode-org/unicodetools. There each earlier version has a folder
 * of its own name, and the newest is in "dev".
 */
export const UNICODE = { version: "18.0.0", commit: "2c1309ab2", folder: "dev" };
