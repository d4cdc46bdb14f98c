import type { Outcome } from "../hooks";

export function Message({ value, error }: Outcome<string>) {
  return (
    <>
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
      {value && (
        <p class="hint" role="status">
          {value}
        </p>
      )}
    </>
  );
}

export function Cautions({ texts }: { texts: readonly string[] }) {
  return (
    <>
      {texts.map((text) => (
        <p class="caution" key={text}>
          {text}
        </p>
      ))}
    </>
  );
}
