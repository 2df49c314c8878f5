// The steps of the states that read the credentials, the host and the port.

import { domainToASCII } from "../../idna/index.js";
import { defaultPort } from "../../parser/record.js";
import { utf8PercentDecode } from "../../percent-encoding/decode.js";
import { USERINFO } from "./encoding.js";
import { traceHost } from "./hosts.js";
import {
  consume,
  delimiter,
  DRIVE_LETTER,
  shapeOf,
  upTo,
  type Scene,
  type Tracers,
} from "./scene.js";
import { algorithm, nameOf } from "./step.js";

const DEFAULT_PORT = algorithm("https://url.spec.whatwg.org/#default-port", { writes: ["port"] });

function authorityState(scene: Scene): void {
  const { trace, here, rest, text, after, fatal } = scene;
  if (rest.includes("@", text.length))
    trace.take(here, 'an "@" after the authority', delimiter(/[/\\?#]/.exec(rest)?.[0]));
  if (text === "") return;

  const { username, password } = after;
  const credentials = text.slice(0, text.lastIndexOf("@"));
  trace.take(
    here,
    "credentials",
    delimiter(rest[text.length]),
    !username && "no username",
    password ? "a password" : credentials.endsWith(":") && "an empty password",
  );
  if (credentials.includes("@"))
    trace.take(here, 'a second "@"', password.includes("%40") && "in the password");
  if (/:.*:/s.test(credentials)) trace.take(here, 'a second ":" in credentials');
  if (fatal) trace.take(here, "credentials with no host", credentials === "" && "empty");
  consume(scene, "{} in credentials", credentials.replace(":", ""), USERINFO);
}

function hostState({ trace, here, rest, host, next, before, fatal }: Scene): void {
  if (next === "file host") return trace.take(here, "a new host for a file URL");
  const end = rest[host?.length ?? 0];
  trace.take(here, "a host", delimiter(end), Boolean(host?.includes("\\")) && "a backslash");
  if (host?.includes(":")) trace.take(here, 'a ":" in brackets');

  // With no host, the state has refused the input before it came to the host parser.
  if (host) traceHost(trace, host, fatal);
  else if (host === "") trace.take(here, "an empty host", delimiter(end));
  else if (fatal && end === ":")
    trace.take(
      here,
      "a port with no host",
      /^:\d/.test(rest) && "a number",
      ...(before ? shapeOf(before).slice(2, 3) : []),
    );
  else if (fatal) trace.take(here, "a special URL with no host", delimiter(end));
  else if (/^[^/?#]/.test(rest)) trace.take(here, "a port in a new hostname");
  else
    trace.take(
      here,
      "an empty host for a URL with credentials or a port",
      ...shapeOf(before!).slice(0, 4),
    );
}

function portState({ trace, here, rest, before, after, fatal }: Scene): void {
  const digits = upTo(rest, /\D/);
  const end = rest[digits.length];
  const stray = /[a-z]/i.test(end ?? "") ? "a letter" : nameOf(end);
  if (fatal?.name === "port-invalid") return trace.take(here, "{} in a port", stray);
  if (digits === "") {
    const phrase = before ? "a new port that starts with no digit" : "an empty port";
    return trace.take(
      here,
      phrase,
      delimiter(end),
      before !== null && before.port !== null && "with a port",
    );
  }

  const port = Number(digits);
  trace.take(
    here,
    "a port",
    delimiter(end),
    (port === 0 || port === 65535) && `${port}`,
    port > 32767 && "above 32767",
  );
  if (before && end !== undefined) trace.take(here, "text after a new port", delimiter(end));
  if (/^0./.test(digits))
    trace.take(here, "a port with a leading zero", digits.length > 5 && "long");
  if (fatal)
    trace.take(
      here,
      "a port above 65535",
      port === 65536 && "by one",
      port >= 2 ** 32 && "past 32 bits",
    );
  else if (after.port === null) {
    trace.take(here, "a default port", digits[0] === "0" && "with a leading zero");
    trace.take(DEFAULT_PORT, "the default port of {}", after.scheme);
  } else if (["ftp", "http", "https"].map(defaultPort).includes(port))
    trace.take(DEFAULT_PORT, "the default port of another scheme", `${port}`);
}

function fileHostState(scene: Scene): void {
  const { trace, here, rest, next, fatal } = scene;
  // A drive letter goes to the path state, and not to the host parser.
  const text = next === "path" ? rest.slice(0, 2) : (scene.host ?? "");
  const end = delimiter(rest[text.length]);
  trace.take(here, "what follows the two slashes of a file URL", end);
  if (text === "")
    return trace.take(
      here,
      "an empty file host",
      end,
      ...(scene.before ? shapeOf(scene.before) : []),
    );
  if (DRIVE_LETTER.test(text))
    trace.take(here, "a drive letter in place of a file host", text[1], end);
  if (next === "path") return;
  trace.take(
    here,
    "a file host",
    end,
    text.includes(":") && "a port",
    text.includes("@") && "credentials",
  );
  if (domainToASCII(utf8PercentDecode(text)) === "localhost")
    trace.take(here, "localhost as a file host", text !== "localhost" && "spelled otherwise");
  traceHost(trace, text, fatal);
}

export const AUTHORITY_STATES: Tracers = {
  authority: authorityState,
  host: hostState,
  port: portState,
  "file host": fileHostState,
};
