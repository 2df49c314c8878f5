// The setter steps of the URL class's attributes: https://url.spec.whatwg.org/#dom-url-protocol

import { Char, charAt } from "../infra/char.js";
import { throwIfUndecided } from "../infra/failure.js";
import { basicURLParser } from "../parser/basic-url-parser.js";
import { setThePassword, setTheUsername } from "../parser/credentials.js";
import { State } from "../parser/machine.js";
import { cannotHaveAUsernamePasswordPort, type ParsedURL } from "../parser/record.js";

export function setProtocol(url: ParsedURL, value: string): void {
  basicURLParser(`${value}:`, null, url, State.SchemeStart);
}

export function setUsername(url: ParsedURL, value: string): void {
  if (!cannotHaveAUsernamePasswordPort(url)) setTheUsername(url, value);
}

export function setPassword(url: ParsedURL, value: string): void {
  if (!cannotHaveAUsernamePasswordPort(url)) setThePassword(url, value);
}

export function setHost(url: ParsedURL, value: string): void {
  if (!url.hasOpaquePath) throwIfUndecided(basicURLParser(value, null, url, State.Host));
}

export function setHostname(url: ParsedURL, value: string): void {
  if (!url.hasOpaquePath) throwIfUndecided(basicURLParser(value, null, url, State.Hostname));
}

export function setPort(url: ParsedURL, value: string): void {
  if (cannotHaveAUsernamePasswordPort(url)) return;
  if (value === "") url.port = null;
  else basicURLParser(value, null, url, State.Port);
}

export function setPathname(url: ParsedURL, value: string): void {
  if (url.hasOpaquePath) return;
  url.path = "";
  basicURLParser(value, null, url, State.PathStart);
}

export function setSearch(url: ParsedURL, value: string): void {
  url.query = null;
  if (value !== "") basicURLParser(without(Char.QuestionMark, value), null, url, State.Query);
}

export function setHash(url: ParsedURL, value: string): void {
  url.fragment = null;
  if (value !== "") basicURLParser(without(Char.NumberSign, value), null, url, State.Fragment);
}

function without(leading: Char, value: string): string {
  return charAt(value, 0) === leading ? value.slice(1) : value;
}
