import type { JSX } from "preact";

export function Swatches({ colors }: { colors: string[] }): JSX.Element {
  return (
    <span class="swatches">
      {colors.map((color, place) => (
        <span key={place} title={color} style={{ background: color }} />
      ))}
    </span>
  );
}

/** A palette's inks on its own paper and water, as they meet in a token. */
export function PaletteCard({ colors }: { colors: string[] }): JSX.Element {
  const [paper, water, ...inks] = colors;
  return (
    <span
      class="palette-card"
      style={{ background: `linear-gradient(${paper} 76%, ${water} 0)` }}
      title={colors.join(" ")}
    >
      {inks.map((ink, place) => (
        <span key={place} style={{ background: ink }} />
      ))}
    </span>
  );
}
