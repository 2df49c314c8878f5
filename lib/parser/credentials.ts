import { USERINFO_SET } from "../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../percent-encoding/encode.js";

/** https://url.spec.whatwg.org/#set-the-username */
export function setTheUsername(url: { username: string }, username: string): void {
  url.username = utf8PercentEncode(username, USERINFO_SET);
}

/** https://url.spec.whatwg.org/#set-the-password */
export function setThePassword(url: { password: string }, password: string): void {
  url.password = utf8PercentEncode(password, USERINFO_SET);
}
