// The colour-blindness preview: a filter over pictures and swatches alike, so nothing is painted again.
import { filterDeficiencyDeuter, filterDeficiencyProt, filterDeficiencyTrit, filterGrayscale } from "culori";
import type { JSX } from "preact";

type Simulation = ReturnType<typeof filterDeficiencyProt>;

const SIMULATIONS: Record<string, [label: string, filter: Simulation]> = {
  deutan: ["Deuteranopia", filterDeficiencyDeuter(1)],
  protan: ["Protanopia", filterDeficiencyProt(1)],
  tritan: ["Tritanopia", filterDeficiencyTrit(1)],
  grey: ["No colour", filterGrayscale(1) as Simulation],
};

export const VISIONS: Record<string, string> = {
  "": "Full colour",
  ...Object.fromEntries(Object.entries(SIMULATIONS).map(([name, [label]]) => [name, label])),
};

/** Each simulation is a matrix, read off the three primaries. SVG applies it to linear light, as it should be. */
function matrixOf(filter: Simulation): string {
  const columns = (["r", "g", "b"] as const).map((primary) => filter({ mode: "rgb", r: 0, g: 0, b: 0, [primary]: 1 }));
  const rows = (["r", "g", "b"] as const).map((channel) => `${columns.map((column) => column[channel]).join(" ")} 0 0`);
  return `${rows.join(" ")} 0 0 0 1 0`;
}

/** While this is on the page, the styles put its filter on pictures and swatches. */
export function VisionFilter({ vision }: { vision: string }): JSX.Element | null {
  if (!Object.hasOwn(SIMULATIONS, vision)) return null;
  return (
    <svg class="vision" aria-hidden="true">
      <filter id="vision">
        <feColorMatrix values={matrixOf(SIMULATIONS[vision][1])} />
      </filter>
    </svg>
  );
}
