// The table in docs/api.md: what reads and writes do to objects that are frozen, sealed, proxied or copied.

import assert from "node:assert/strict";
import { URL, URLSearchParams } from "evergreen-url";
import * as valtio from "valtio/vanilla";
import oracle from "whatwg-url";
import { inNewProcess } from "../../scripts/support/run.mjs";
import harden from "../support/harden.cjs";
import { repeat, same } from "../support/seeded.mjs";

/** Past the lengths at which an href is made only when read, and a list grows in place. */
const LONG_QUERY = `${"k=v&".repeat(63)}x=${"y".repeat(900)}`;
const QUERIES = ["", "a=%7e&&b", LONG_QUERY];
const TEXTS = ["", "a", "b", "c d", "é#&=~"];

const SETTERS = ["search", "hash", "pathname", "port", "href"];
const EDITS = ["append", "append", "append", "set", "delete", "sort"];

const COPIES = [
  (object) => Object.assign(Object.create(Object.getPrototypeOf(object)), object),
  (object) =>
    Object.create(Object.getPrototypeOf(object), Object.getOwnPropertyDescriptors(object)),
];

const refuse = () => false;
const TRAPS = [{}, {}, { set: refuse }, { set: refuse, defineProperty: refuse }];

// A handle is one way to reach an object: `ours` is the object or a proxy of it, and `model` is
// whatwg-url's. Handles that reach the same URL, or the same list with no URL, share a `value`.

const isURL = (handle) => handle.model instanceof oracle.URL;

function read(object) {
  return "href" in object ? [object.href, [...object.searchParams]] : [object.size, String(object)];
}

function write(world, handle, change) {
  try {
    change(handle.ours);
  } catch (error) {
    if (error instanceof TypeError && (handle.isReadOnly || handle.value.isDeeplyFrozen)) return;
    throw error;
  }
  change(handle.model);
  // A frozen object is changed in place, which its shallow copies show.
  if (handle.value.isLocked) forget(world, ({ value }) => value.originals.includes(handle.value));
}

function forget(world, isGone) {
  world.handles = world.handles.filter((handle) => !isGone(handle));
}

const STEPS = {
  write(world, handle, random) {
    const [name, value] = [random.pick(TEXTS), random.pick(TEXTS)];
    const edit = random.pick(EDITS);
    const setter = random.pick(SETTERS);
    const text = { href: `ws://g.test/?${random.pick(QUERIES)}`, port: "81" }[setter] ?? name;
    world.log.push(isURL(handle) ? [setter, text.slice(0, 20)] : [edit, name, value]);
    write(world, handle, (object) =>
      isURL(handle) ? (object[setter] = text) : object[edit](name, value),
    );
  },
  params(world, handle) {
    if (!isURL(handle)) return;
    assert.equal(handle.ours.searchParams, handle.ours.searchParams);
    world.handles.push({
      ...handle,
      ours: handle.ours.searchParams,
      model: handle.model.searchParams,
    });
  },
  proxy(world, handle, random) {
    const traps = random.pick(TRAPS);
    const { proxy, revoke } = Proxy.revocable(handle.ours, traps);
    const isReadOnly = handle.isReadOnly || "set" in traps;
    world.log.push(Object.keys(traps));
    world.handles.push({
      ...handle,
      ours: proxy,
      isReadOnly,
      revokers: [...handle.revokers, revoke],
    });
  },
  revoke(world, { revokers: [revoke] }) {
    revoke?.();
    forget(world, ({ revokers }) => revokers.includes(revoke));
  },
  lock(world, handle, random) {
    // A shallow copy that is frozen cannot be told from its original.
    if (handle.value.originals.length > 0 || handle.isReadOnly) return;
    const lock = random.pick([Object.freeze, Object.seal, Object.preventExtensions, harden]);
    world.log.push(lock.name);
    lock(handle.ours);
    handle.value.isLocked = true;
    if (lock === harden) handle.value.isDeeplyFrozen = true;
  },
  copy(world, handle, random) {
    // A URL that takes no new property has a query object for each proxy, and a write to the URL cannot
    // find them all. Each catches up when it is next used, which copying its properties does not do.
    if (!isURL(handle) && (handle.value.isLocked || handle.isReadOnly)) {
      if (handle.value.isDeeplyFrozen) return;
      read(handle.ours);
    }
    // The descriptors of a frozen object would make a frozen copy.
    const copy = handle.value.isLocked ? COPIES[0] : random.pick(COPIES);
    const model = new handle.model.constructor(handle.model);
    const value = { originals: [handle.value, ...handle.value.originals] };
    world.log.push(COPIES.indexOf(copy));
    // Until it is edited, a copy of a query object cannot be told from a proxy of it. So it throws with
    // the original, if the only way to their URL is revoked.
    const revokers = isURL(handle) ? [] : handle.revokers;
    world.handles.push({ ours: copy(handle.ours), model, value, revokers });
  },
  read(world, { ours, model }) {
    same(read(ours), read(model), world.log.join(" "));
  },
};

describe("frozen, sealed, proxied and copied objects", () => {
  it("read and write as whatwg-url's plain ones do (seeded)", () => {
    const names = [...Object.keys(STEPS), "write", "write", "write", "params"];
    repeat(1500, (random) => {
      const query = random.pick(QUERIES);
      const [name, init] = random.oneIn(4)
        ? ["URLSearchParams", query]
        : ["URL", `https://h.test/?${query}`];
      const first = {
        ours: new { URL, URLSearchParams }[name](init),
        model: new oracle[name](init),
        value: { originals: [] },
        revokers: [],
      };
      const world = { handles: [first], log: [name, query.length] };
      for (let left = random.below(20); left > 0; left--) {
        const [step, index] = [random.pick(names), random.below(world.handles.length)];
        world.log.push(`${step} ${index}`);
        try {
          STEPS[step](world, world.handles[index], random);
        } catch (cause) {
          throw new Error(world.log.join(" "), { cause });
        }
      }
      for (const handle of world.handles) STEPS.read(world, handle);
    });
  });

  it("keep a write through a proxy of a frozen URL", () => {
    const url = new URL("https://h.test/?a=1");
    const params = url.searchParams;
    new Proxy(Object.freeze(url), {}).search = "b=2";
    assert.deepEqual(params, new URLSearchParams("b=2"));
    params.append("c", "3");
    assert.equal(url.href, "https://h.test/?b=2&c=3");
  });

  it("are not changed by reads through proxies that refuse writes, or are then revoked", () => {
    const url = new URL("https://h.test/");
    const params = url.searchParams;
    for (let i = 0; i < 50; i++) {
      const { proxy, revoke } = Proxy.revocable(url, { set: refuse });
      assert.equal(proxy.searchParams, params);
      if (i % 2) revoke();
      params.set("a", i);
      assert.equal(url.search, `?a=${i}`);
    }
  });

  for (const [title, query] of Object.entries({
    short: "a=1",
    long: `${LONG_QUERY}&${LONG_QUERY}`,
  })) {
    it(`tell a Valtio store of each append to a ${title} URL`, () => {
      const store = valtio.proxy({ url: new URL(`https://h.test/?${query}`) });
      let heard = 0;
      valtio.subscribe(store, () => heard++, true);
      for (const name of "xyz") store.url.searchParams.append(name, "1");
      assert.deepEqual([heard, store.url.search], [3, `?${query}&x=1&y=1&z=1`]);
    });

    it(`keep a ${title} shallow copy and its original apart, even to a deep comparison`, () => {
      for (const copyOf of COPIES) {
        const params = new URLSearchParams(query);
        const [idle, edited] = [copyOf(params), copyOf(params)];
        params.append("b", "2");
        edited.append("c", "3");
        const expected = [`${query}&b=2`, query, `${query}&c=3`];
        assert.deepEqual(
          [params, idle, edited],
          expected.map((text) => new URLSearchParams(text)),
        );

        const url = new URL(`https://h.test/?${query}`);
        url.searchParams.append("b", "2");
        const copy = copyOf(url);
        url.searchParams.append("c", "3");
        assert.deepEqual(copy, new URL(`https://h.test/?${query}&b=2`));

        for (const name of new Set(url.searchParams.keys())) url.searchParams.delete(name);
        const emptied = copyOf(url);
        url.searchParams.append("d", "4");
        assert.deepEqual([emptied.href, url.search], ["https://h.test/", "?d=4"]);
      }
    });
  }
});

describe("an object", () => {
  it("is collected, even if it was the last to be made", async () => {
    async function isCollected() {
      require("node:v8").setFlagsFromString("--expose-gc");
      const { URL, URLSearchParams } = require("evergreen-url");
      const references = [new URL("a:?b").searchParams, new URLSearchParams("pw=x")].map(
        (object) => new WeakRef(object),
      );
      await new Promise(setImmediate);
      require("node:vm").runInNewContext("gc")();
      return references.map((reference) => !reference.deref());
    }
    assert.deepEqual(await inNewProcess(isCollected), [true, true]);
  });

  it("shows the source's names in a debugger", () => {
    const url = new URL("https://h.test/a");
    assert.deepEqual(url[Object.getOwnPropertySymbols(url)[0]], {
      href: "https://h.test/a",
      hostStart: 8,
      hostEnd: 14,
      pathStart: 14,
      pathEnd: 16,
    });
  });
});
