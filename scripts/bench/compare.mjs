// Runs libraries in turns, checks that they agree, and works out the ratios.

export const OURS = "evergreen-url";

/** A peer that differs from us on more of a workload's inputs than this does not do that job. */
export const TOLERANCE = 0.01;

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

export function geometricMean(numbers) {
  return Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);
}

/** For each name, the results of `run` in each round. */
export function inTurns(names, rounds, run) {
  const results = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const name of names) results[name].push(run(name));
  }
  return results;
}

/**
 * One row a workload: its title, and each library's median time, or null if it does not do the job.
 * `reference` holds the results that are right, which ours must match exactly.
 */
export function tabulate(workloads, results, reference) {
  return workloads.map(({ title }, i) => {
    const times = {};
    for (const [name, rounds] of Object.entries(results)) {
      const { fingerprints = [], error } = rounds[0]?.[i] ?? {};
      const expected = reference[i].fingerprints;
      const wrong = expected.filter(
        (fingerprint, item) => fingerprint !== fingerprints[item],
      ).length;
      if (name === OURS && wrong > 0)
        throw new Error(`"${title}": ${error ?? `${wrong} of our results are wrong`}`);
      times[name] =
        wrong > TOLERANCE * expected.length ? null : median(rounds.map((round) => round[i].time));
    }
    const peers = Object.entries(times).filter(
      ([name, time]) => name !== OURS && name !== "native" && time !== null,
    );
    return {
      title,
      times,
      ofNative: times[OURS] / times.native,
      speedUp: Math.min(...peers.map(([, time]) => time)) / times[OURS],
    };
  });
}
