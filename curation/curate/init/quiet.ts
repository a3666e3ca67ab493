// Quiet: much bare paper, far spirals, fine line and light.
import { ownPalettes, type Start } from "./start.ts";

const palettes = ownPalettes(
  {
    Sumi: "#f6f2e8 #e2ddd0 #121214 #121214 #2c2d33 #c8321c",
    Indigo: "#f3f3ee #dbe0e4 #0b1636 #14306e #0b1636 #c9902a",
    Celadon: "#e9efe6 #d2ddd2 #08211f #0f4440 #08211f #c2452a",
    Plum: "#f8efe8 #ead8d2 #1f0a18 #55132e #1f0a18 #d4592c",
    Mist: "#e6ebef #cfd8e0 #0c141d #1f3a52 #0c141d #b8381f",
    Straw: "#f5ecd2 #e4d7b2 #17140e #17140e #23324a #b5341a",
  },
  {
    Moon: "#0b0d14 #181c2a #f6f2e6 #d5dff0 #f6f2e6 #f0b84a",
    Abyss: "#06151f #0d2836 #f2f6ee #aee3dc #f2f6ee #ffb08a",
    Dusk: "#140f22 #241c3a #fdf0e2 #f6c8b4 #fdf0e2 #f2795a",
  },
);

const set = {
  Material: "Clean ink",
  Finish: "Bare",
  Shape: "Circles",
  Accent: { Some: 1, None: 2 },
  Company: "Alone",
  Quantization: "None",
  Fill: "Solid",
  Inks: "Whole",
  Blend: "Steps",
  Flow: "Current",
  Field: "Single",
  Spacing: "Tight",
  Length: "Unlimited",
  Light: "None",
  Frame: "Bleed",
};

const families = [
  {
    // A spiral, far off, in light and shade.
    name: "Shell",
    weight: 11,
    set: {
      View: "Far",
      Size: "Medium",
      Form: "Nautilus",
      Attractors: "Whirl",
      Break: ["None", "Lines"],
      Shade: "Folds",
      Start: "Shallows",
    },
  },
  {
    // One that unwinds into dust.
    name: "Eddy",
    weight: 12,
    set: {
      View: "Far",
      Size: ["Fine", "Medium"],
      Form: "Nautilus",
      Attractors: "Whirl",
      Break: "Lines to dust",
      Collapse: "Wake",
      // An evenly lit one is a plain blot from afar, and two of them in one place are twins.
      Shade: { Folds: 3, None: 1 },
    },
  },
  {
    // Lines that swell in the light.
    name: "Line",
    weight: 24,
    set: {
      View: "Middle",
      Size: "Fine",
      Break: "Lines",
      Shade: "Folds",
      Start: "Shallows",
      Form: ["Drift", "Breaker", "Nautilus", "Lagoon", "Coral", "Medusa"],
    },
  },
  {
    // Beads that do.
    name: "Veil",
    weight: 20,
    set: {
      View: "Middle",
      Size: "Fine",
      Break: "None",
      Shade: "Folds",
      Start: "Shallows",
      Form: ["Murmuration", "Breaker", "Lagoon", "Atoll", "Drift"],
    },
  },
  {
    // A few lines that blow away.
    name: "Breath",
    weight: 18,
    set: {
      View: "Far",
      Size: "Fine",
      Break: "Lines to dust",
      Collapse: "Wake",
      Form: ["Drift", "Breaker", "Lagoon", "Coral", "Murmuration"],
    },
  },
  {
    // The fullest: a current, seen through round windows.
    name: "Moons",
    weight: 15,
    set: { View: "Middle", Size: "Medium", Form: "Moons", Break: "Lines", Motif: "None", Threads: "None" },
  },
];

export const QUIET: Start = { settings: { aspect: "4:5", wild: 0, set, families, controls: true }, palettes };
