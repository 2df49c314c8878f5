// Cases for support/outcomes.cjs, each with its outcome. The engine tests hold Node 26 to them too.

const { raw } = String;
const refused = (code) => ["TypeError", `ERR_INVALID_${code}`];
const NOT_UTF8 = ["URIError", null];

const table = (name, options, rows) =>
  rows.map(([input, outcome]) => [[name, input, options], outcome]);

export const EXAMPLES = [
  ...table("pathToFileURL", { windows: false, cwd: "/home/me" }, [
    ["/a/%41#?\\\t\r\n ", "file:///a/%2541%23%3F%5C%09%0D%0A%20"],
    ["/[~|^]é\ud800\0", "file:///%5B%7E%7C%5E%5D%C3%A9%EF%BF%BD%00"],
    ["//a//b/./c/../", "file:///a/b/"],
    ["/C:/..", "file:///"],
    ["", "file:///home/me"],
    ["../../../a", "file:///a"],
    ["C:\\a", "file:///home/me/C:%5Ca"],
    ["/a\x01", "file:///a"],
    [1, refused("ARG_TYPE")],
  ]),
  ...table("pathToFileURL", { windows: true, cwd: raw`C:\Users\me` }, [
    ["c:\\a/b\\", "file:///c:/a/b/"],
    ["D:\\", "file:///D:/"],
    [raw`D:\..\a`, "file:///D:/a"],
    [raw`..\a`, "file:///C:/Users/a"],
    [raw`\a`, "file:///C:/a"],
    ["c:a", "file:///c:/Users/me/a"],
    ["D:a", "file:///D:/a"],
    [raw`\\Bücher\share\a#`, "file://xn--bcher-kva/share/a%23"],
    ["//nas/share/../a/", "file://nas/share/a"],
    [raw`\\localhost\c$\a`, "file:///c$/a"],
    [raw`\\nas#1\share`, "file://nas/share"],
    [raw`\\?\C:\a`, "file:///C:/a"],
    [raw`\\?\UNC\nas\share\a`, "file://nas/share/a"],
    [raw`\\.\pipe\a`, "file://./pipe/a"],
    [raw`\\nas`, refused("ARG_VALUE")],
    [raw`\\\share`, refused("ARG_VALUE")],
    [raw`\\my nas\share`, refused("URL")],
    [raw`\\C:\a`, refused("URL")],
  ]),
  ...table("fileURLToPath", { windows: false }, [
    ["file:///a%20%25%23%5C%0A/?q#f", "/a %#\\\n/"],
    ["file://localhost/%C3%A9%EF%BF%BD", "/é\ufffd"],
    ["file:///a%2fb", refused("FILE_URL_PATH")],
    ["file://nas/a", refused("FILE_URL_HOST")],
    ["https://h.test/a", refused("URL_SCHEME")],
    ["/a", refused("URL")],
    ["file:///50%", NOT_UTF8],
    ["file:///%E9", NOT_UTF8],
    ["file:///%E2%EF%BF%BD%82%AC", NOT_UTF8],
    [{}, refused("ARG_TYPE")],
    [null, refused("ARG_TYPE")],
  ]),
  ...table("fileURLToPath", { windows: true }, [
    ["file:///C|/a%20b/", "C:\\a b\\"],
    ["file://xn--bcher-kva/share/a", raw`\\bücher\share\a`],
    ["file:///C:/a%5Cb", refused("FILE_URL_PATH")],
    ["file://nas/a%2Fb", refused("FILE_URL_PATH")],
    ["file:///a", refused("FILE_URL_PATH")],
  ]),
];
