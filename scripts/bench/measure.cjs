// Times workloads for one library. ES5, so that Hermes can run it.

/** In milliseconds. The stretch is long enough to take in the full collections that a library causes. */
var WARM_UP = 100;
var STRETCH = 400;

/** Reading the last character makes an engine finish a string that it was concatenating lazily. */
function consume(result) {
  if (typeof result === "string")
    return result.length > 0 ? "".charCodeAt.call(result, result.length - 1) : 0;
  if (!Array.isArray(result)) return 1;
  var sum = 0;
  for (var i = 0; i < result.length; i++) sum += consume(result[i]);
  return sum;
}

function fingerprint(result) {
  var text = typeof result === "string" ? result : JSON.stringify(result);
  var hash = 0;
  for (var i = 0; i < text.length; i++) hash = (hash * 31 + text.charCodeAt(i)) | 0;
  return hash;
}

function nanosecondsEach(lib, workload, items, now, milliseconds) {
  var run = workload.run;
  var sink = 0;
  var count = 0;
  var start = now();
  do {
    for (var i = 0; i < items.length; i++) sink += consume(run(lib, items[i]));
    count += items.length;
  } while (now() - start < milliseconds);
  if (sink === 0) throw new Error("No result was consumed");
  return ((now() - start) * 1e6) / count;
}

/**
 * For each workload: the mean time an item, and a fingerprint of each result; or why it failed. A
 * workload has a `title`, the name of its `inputs`, `run(lib, item)` and, where right results may
 * differ, `comparable(result)`.
 */
module.exports = function measure(lib, workloads, inputs, now) {
  return workloads.map(function (workload) {
    var items = inputs[workload.inputs];
    try {
      var fingerprints = items.map(function (item) {
        var result = workload.run(lib, item);
        return fingerprint(workload.comparable ? workload.comparable(result) : result);
      });
      nanosecondsEach(lib, workload, items, now, WARM_UP);
      var time = nanosecondsEach(lib, workload, items, now, STRETCH);
      return { time: time, fingerprints: fingerprints };
    } catch (error) {
      return { error: String(error) };
    }
  });
};
