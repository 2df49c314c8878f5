// How often the cases with each feature pass, and which of them fail.

import { traceOf } from "../steps/trace.js";
import type { Request } from "../subject/protocol.js";
import { sizeOf } from "../texts.js";
import { featureIdsOf } from "./features.js";

/** Long cases are slow to trace and little like a minimal example, so one in a few stands for them. */
const LONG = { length: 40, oneIn: 4 };

export class Passes {
  private readonly byFeature = new Map<
    number,
    { count: number; smallest: Request; size: number }
  >();

  /** They are traced when a count is first wanted, which is never if clues explain every failure. */
  constructor(private untraced: readonly Request[]) {}

  add(request: Request, weight = 1): void {
    const size = sizeOf(request);
    for (const id of featureIdsOf(traceOf(request))) {
      const entry = this.byFeature.get(id);
      if (!entry) this.byFeature.set(id, { count: weight, smallest: request, size });
      else {
        entry.count += weight;
        if (size < entry.size) Object.assign(entry, { smallest: request, size });
      }
    }
  }

  with(feature: number): number {
    this.traceAll();
    return this.byFeature.get(feature)?.count ?? 0;
  }

  smallestWith(feature: number): Request | undefined {
    this.traceAll();
    return this.byFeature.get(feature)?.smallest;
  }

  private traceAll(): void {
    if (this.untraced.length === 0) return;
    let long = 0;
    for (const request of this.untraced) {
      if (JSON.stringify(Object.values(request)).length <= LONG.length || "pattern" in request)
        this.add(request);
      else if (long++ % LONG.oneIn === 0) this.add(request, LONG.oneIn);
    }
    this.untraced = [];
  }
}

/** The cases that fail, each as its features. Some may be set aside, and are then not counted. */
export class Failures {
  private readonly byFeature = new Map<number, (readonly number[])[]>();
  private readonly setAside = new Set<readonly number[]>();
  private readonly removed = new Set<readonly number[]>();
  private counts = new Int32Array();
  /** One more than the highest feature. */
  private size = 0;

  add(features: readonly number[]): void {
    for (const id of features) {
      const cases = this.byFeature.get(id);
      if (cases) cases.push(features);
      else this.byFeature.set(id, [features]);
      this.size = Math.max(this.size, id + 1);
    }
  }

  /** For a case that has turned out to fail for a reason that no step explains. */
  remove(features: readonly number[]): void {
    this.removed.add(features);
  }

  /** Counts all that were added and not removed, and so takes back what was set aside. */
  recount(): void {
    this.setAside.clear();
    this.counts = new Int32Array(this.size);
    for (const [id, cases] of this.byFeature) this.counts[id] = cases.length;
    for (const features of this.removed) this.setAsideOne(features);
  }

  with(feature: number): number {
    return this.counts[feature] ?? 0;
  }

  setAsideAllWith(feature: number): void {
    for (const features of this.byFeature.get(feature) ?? []) this.setAsideOne(features);
  }

  private setAsideOne(features: readonly number[]): void {
    if (this.setAside.has(features)) return;
    this.setAside.add(features);
    for (const id of features) this.counts[id]--;
  }
}
