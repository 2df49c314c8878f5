// Generates awkward paths and file URLs.

const words = (text) => text.split(" ");

const ROOTS = [
  ...words(String.raw`   / / \ // \\ \\ /\ \/ /// \\\ C: c: D: C:\ C:\ c:/ d:\ C| /C: 1:`),
  ...words(
    String.raw`\\?\ \\?\C:\ \\?\UNC\ \\?\unc\ //?/ //?/UNC/ \\.\ //./ \\nas\ \\nas\share\ //nas/share/`,
  ),
];
/** None is written right to left: Node holds each label to the bidi rule alone, unlike the standard. */
const HOSTS = [
  ...words("nas NAS localhost LocalHost bücher xn--bcher-kva xn--a xn--a.xn--bcher-kva xn--fa-hia"),
  ...words("1.2 1.2.3.4.5 [::1] wsl$ a:80 a@b a%41 C: c| . .. xn--"),
];
const NAMES = [
  ...words("a a b c.d . . .. .. ... .a C: C| é 💩 \ud83d \udca9 \ufffd \ufeff \u2028"),
  ...words(
    "% %2 %2e %2E%2e %2f %2F %5c %5C %25 %41 %3A %00 %C3%A9 %C3 %EF%BF%BD %ef%bf %ED%A0%80 %C0%80",
  ),
];
const ASCII = Array.from({ length: 0x80 }, (_, code) => String.fromCharCode(code));

/** As `process.cwd()` gives them. One of POSIX's is what `windows` meets on another platform. */
const POSIX_CWDS = ["/", "/home/me", "/a b/%41/#?/é"];
const WINDOWS_CWDS = ["C:\\", "C:\\Users\\me", "d:\\a b\\%41#", "\\\\nas\\share\\me", "/home/me"];

function generateName(random) {
  const pool = random.pick([NAMES, NAMES, NAMES, NAMES, HOSTS, ASCII, "\t\n\r #?%\\"]);
  return random.pick(pool) + (random.oneIn(5) ? generateName(random) : "");
}

function generateNames(random, separators) {
  const text = random.several(0, 4, () => generateName(random) + random.pick(separators)).join("");
  return random.oneIn(3) ? text : text.slice(0, -1);
}

function generatePathCase(random, windows) {
  const server = random.oneIn(6) ? `\\\\${random.pick(HOSTS)}\\` : "";
  const path =
    (server || random.pick(ROOTS)) + generateNames(random, ["/", "/", "\\", "\\", "//", "\\\\"]);
  const cwd = random.pick(windows ? WINDOWS_CWDS : POSIX_CWDS);
  // From a share, Node leaves "C:a" relative and gives "file:///C:a". We start at the drive's root.
  if (cwd.startsWith("\\\\") && /^[a-z]:(?![\\/])/i.test(path))
    return generatePathCase(random, windows);
  return ["pathToFileURL", path, { windows, cwd }];
}

function generateURLCase(random, windows) {
  const start = random.oneIn(4)
    ? `file://${random.pick(HOSTS)}/`
    : random.pick(
        words(
          "file:/// file:/// file:///C:/ file:///C:/ file:///c| file: file:// FILE:/ file://// http://h/ /",
        ),
      );
  return ["fileURLToPath", start + generateNames(random, ["/", "/", "/", "\\", "//"]), { windows }];
}

/** The name of a function, and its two arguments. */
export function generateCase(random) {
  return random.pick([generatePathCase, generateURLCase])(random, random.oneIn(2));
}
