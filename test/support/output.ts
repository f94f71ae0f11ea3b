import { setUnit } from "nag-compat";

/** What `body` writes to `unit`. */
export function captured(unit: number, body: () => void): string {
  let text = "";
  const previous = setUnit(unit, (piece) => (text += piece));
  try {
    body();
  } finally {
    setUnit(unit, previous);
  }
  return text;
}
