// How often the cases with each feature pass, and which of them fail.

import { traceOf } from "../steps/trace.js";
import type { Request } from "../subject/protocol.js";
import { featureIdsOf } from "./features.js";

/** Long cases are slow to trace and little like a minimal example, so one in a few stands for them. */
const LONG = { length: 40, oneIn: 4 };

export class Passes {
  private readonly counts = new Map<number, number>();

  constructor(requests: readonly Request[]) {
    let long = 0;
    for (const request of requests) {
      if (JSON.stringify(Object.values(request)).length <= LONG.length || "pattern" in request)
        this.add(request);
      else if (long++ % LONG.oneIn === 0) this.add(request, LONG.oneIn);
    }
  }

  add(request: Request, weight = 1): void {
    for (const id of featureIdsOf(traceOf(request))) this.counts.set(id, this.with(id) + weight);
  }

  with(feature: number): number {
    return this.counts.get(feature) ?? 0;
  }
}

/** The cases that fail, each as its features. Some may be set aside, and are then not counted. */
export class Failures {
  private readonly byFeature = new Map<number, (readonly number[])[]>();
  private readonly setAside = new Set<readonly number[]>();
  private counts = new Int32Array();
  /** One more than the highest feature. */
  size = 0;

  add(features: readonly number[]): void {
    for (const id of features) {
      const cases = this.byFeature.get(id);
      if (cases) cases.push(features);
      else this.byFeature.set(id, [features]);
      this.size = Math.max(this.size, id + 1);
    }
  }

  /** Counts all that were added, and takes back what was set aside. */
  recount(): void {
    this.setAside.clear();
    this.counts = new Int32Array(this.size);
    for (const [id, cases] of this.byFeature) this.counts[id] = cases.length;
  }

  with(feature: number): number {
    return this.counts[feature] ?? 0;
  }

  setAsideAllWith(feature: number): void {
    for (const features of this.byFeature.get(feature) ?? []) {
      if (this.setAside.has(features)) continue;
      this.setAside.add(features);
      for (const id of features) this.counts[id]--;
    }
  }
}
