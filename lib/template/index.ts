// The entry `evergreen-url/template`.

export function url(): string {
  throw new Error("Not written yet");
}
