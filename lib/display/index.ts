// The entry `evergreen-url/display`.

export function displayURL(): string {
  throw new Error("Not written yet");
}
