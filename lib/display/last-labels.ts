/** At most `count` labels from the end of a host, and the empty one that follows a final dot. */
export function lastLabels<Label>(labels: readonly Label[], count: number): Label[] {
  return labels.slice(labels[labels.length - 1] === "" ? -count - 1 : -count);
}
