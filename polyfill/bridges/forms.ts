// What the bridges to the host's network APIs share. Those APIs know only the host's own
// URLSearchParams, and would send any other as plain text.

import { URLSearchParams } from "../../lib/classes/index.js";
import { attempt, read, type Host } from "../host.js";

export const FORM_TYPE = "application/x-www-form-urlencoded;charset=UTF-8";

/** For requests that are made only to be looked at. */
export const SAMPLE_URL = "http://localhost/";

/** Turns a form into a body that carries its own content type. */
export type ToTypedBody = (form: URLSearchParams) => unknown;

/** Whether the host's Fetch API takes an instance of `Params` for a form. */
export type KnowsForms = (Params: Host[string]) => boolean;

function makesForm(makeMessage: () => Host): boolean {
  return !!attempt(() =>
    /^application\/x-www-form-urlencoded/.test(makeMessage().headers.get("content-type")),
  );
}

function requestKnows(host: Host, Params: Host[string]): boolean {
  return makesForm(() => new host.Request(SAMPLE_URL, { method: "POST", body: new Params("a=1") }));
}

function responseKnows(host: Host, Params: Host[string]): boolean {
  return makesForm(() => new host.Response(new Params("a=1")));
}

/** Finds out by making a request and a response. */
export function fetchKnows(host: Host, Params: Host[string]): boolean {
  // Both are asked, because core-js teaches `Request` and leaves `Response` as it was.
  return requestKnows(host, Params) && (!read(host, "Response") || responseKnows(host, Params));
}

/**
 * For an API whose headers cannot be set or seen. The body is an instance of the host's class if
 * that is native, or else a Blob, which writes the type in lowercase.
 */
export function typedBodies(host: Host, HostParams: Host[string], knows: KnowsForms): ToTypedBody {
  // A native API knows the native class and no other. A polyfill's knowledge says nothing of it.
  const isNative = knows(HostParams) && !knows(URLSearchParams);
  // An old native class may spoil the text that we hand it.
  const text = "a=%2B+%26";
  if (isNative && attempt(() => String(new HostParams(text))) === text)
    return (form) => new HostParams(String(form));
  return (form) => toBlob(host, form);
}

export function toBlob(host: Host, form: URLSearchParams): unknown {
  if (!read(host, "Blob"))
    throw new TypeError("This host has no Blob to send a form in. Send String(form), with a type");
  return new host.Blob([String(form)], { type: FORM_TYPE });
}
