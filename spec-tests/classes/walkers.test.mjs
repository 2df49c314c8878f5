// Our objects inside libraries that walk, copy, proxy and freeze what they are given.

import assert from "node:assert/strict";
import * as vue from "@vue/reactivity";
import deepmerge from "deepmerge";
import { URL, URLSearchParams } from "evergreen-url";
import { URLPattern } from "evergreen-url/pattern";
import { freeze, produce } from "immer";
import lodash from "lodash";
import * as mobx from "mobx";
import * as valtio from "valtio/vanilla";
import { deepClone } from "valtio/vanilla/utils";
import harden from "../support/harden.cjs";

const HREF = "https://h.test/?a=1";

/** Each leaves the pairs as they were, and the object with other state. */
const PASTS = {
  "that are new": () => {},
  "that were read": (params) => params().get("a"),
  "that were edited": (params) => params().set("a", "1"),
  "whose edits are not yet written": (params) => {
    params().set("a", "x".repeat(2000));
    params().set("a", "1");
  },
};

function newState(past) {
  const state = { url: new URL(HREF), params: new URLSearchParams("a=1") };
  past(() => state.url.searchParams);
  past(() => state.params);
  return state;
}

function assertUnchanged({ url, params }) {
  assert.deepEqual([url.href, `${url.searchParams}`, `${params}`], [HREF, "a=1", "a=1"]);
}

/** Writes by way of one view of the state, and reads by way of each. */
function assertWorks(state, ...views) {
  state.url.search = "b=2";
  state.url.searchParams.append("c", "3");
  state.url.hash = "f";
  state.params.append("b", "2");
  for (const { url, params } of [state, ...views]) {
    assert.deepEqual(
      [url.href, `${url.searchParams}`, `${params}`],
      ["https://h.test/?b=2&c=3#f", "b=2&c=3", "a=1&b=2"],
    );
    assert.equal(url.searchParams, state.url.searchParams);
  }
}

const WALKS = {
  deepmerge: (state) => deepmerge(deepmerge({}, state), state),
  "Valtio's deepClone": deepClone,
  "lodash's cloneDeep": lodash.cloneDeep,
  "lodash's merge": (state) => lodash.merge({}, state),
  "lodash's defaultsDeep": (state) => lodash.defaultsDeep({}, state),
  "MobX's toJS": (state) => mobx.toJS(mobx.observable(state)),
  "Immer's freeze": (state) => freeze({ ...state }, true),
};

const STORES = {
  Valtio: (state) => valtio.proxy({ ...state }),
  MobX: mobx.observable,
  "Vue's reactive": vue.reactive,
  "Vue's ref": (state) => vue.ref(state).value,
  Immer: (state) => produce({}, (draft) => void Object.assign(draft, state)),
  "a bare proxy": (state) => lodash.mapValues(state, (value) => new Proxy(value, {})),
};

const COPIES = {
  "Object.assign": (value) => Object.assign(Object.create(Object.getPrototypeOf(value)), value),
  "its descriptors": (value) =>
    Object.create(Object.getPrototypeOf(value), Object.getOwnPropertyDescriptors(value)),
  "Valtio's deepClone": deepClone,
  inheritance: Object.create,
};

for (const [title, past] of Object.entries(PASTS)) {
  describe(`objects ${title}`, () => {
    for (const [name, walk] of Object.entries(WALKS)) {
      it(`can be walked by ${name}`, () => {
        const state = newState(past);
        const all = {
          ...state,
          query: state.url.searchParams,
          keys: state.params.keys(),
          pattern: new URLPattern({ pathname: "/:a+" }),
        };
        assert.deepEqual(Object.keys(walk(all)), Object.keys(all));
        assertUnchanged(state);
        assertWorks(state);
      });
    }

    for (const [name, createStore] of Object.entries(STORES)) {
      it(`work both inside and outside ${name}`, () => {
        for (const writer of ["store", "caller"]) {
          const caller = newState(past);
          const views = { caller, store: createStore(caller) };
          Object.values(views).forEach(assertUnchanged);
          assertWorks(views[writer], ...Object.values(views));
        }
      });
    }

    for (const [name, copy] of Object.entries(COPIES)) {
      it(`are not changed by a copy made by ${name}`, () => {
        const state = newState(past);
        assertWorks(lodash.mapValues(state, (value) => copy(value)));
        copy(state.url.searchParams).append("z", "9");
        assertUnchanged(state);
        assertWorks(state);
      });

      it(`are not changed, when frozen, by a copy made by ${name}`, () => {
        for (const lock of [Object.freeze, harden]) {
          const state = lodash.mapValues(newState(past), (value) => lock(value));
          for (const write of [
            () => (copy(state.url).hash = "f"),
            () => copy(state.url).searchParams.append("z", "9"),
            () => copy(state.params).append("z", "9"),
          ]) {
            const error = lodash.attempt(write);
            assert(!lodash.isError(error) || error instanceof TypeError, error);
            assertUnchanged(state);
          }
        }
      });
    }
  });
}

describe("a Valtio store", () => {
  it("hears of each write to a URL, and its snapshots stay as they were", () => {
    const url = new URL(HREF);
    url.searchParams.get("a");
    const store = valtio.proxy({ url });
    const snapshots = [valtio.snapshot(store)];
    valtio.subscribe(store, () => snapshots.push(valtio.snapshot(store)), true);
    store.url.searchParams.append("b", "2");
    store.url.search = "c";
    assert.deepEqual(lodash.uniq(snapshots.map((each) => `${each.url} ${each.url.searchParams}`)), [
      `${HREF} a=1`,
      `${HREF}&b=2 a=1&b=2`,
      "https://h.test/?c c=",
    ]);
    assert.throws(() => (snapshots[0].url.hash = "f"), TypeError);
    assert.throws(() => snapshots[0].url.searchParams.delete("a"), TypeError);
    assert.equal(url.href, "https://h.test/?c");
  });
});

describe("an iterator", () => {
  it("sees the edits of an object that has to take a list of its own", () => {
    const [params] = [new URLSearchParams("a=1"), new URLSearchParams()];
    const keys = params.keys();
    params.append("b", "2");
    assert.deepEqual([...keys], ["a", "b"]);
  });
});
