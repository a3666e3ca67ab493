// Strata: built things that break.
import { ownPalettes, type Start } from "./start.ts";

const palettes = ownPalettes(
  {
    Basalt: "#f1ebdd #ddd5c2 #15171b #15171b #15171b #d93a17 #d93a17",
    Lapis: "#f4f0e6 #dcdde2 #0a1440 #0a1440 #1d44bd #7fa2e3 #f2a516",
    Prussian: "#eff0ea #d5dcdc #0b2840 #0b2840 #0b2840 #cf9f2c #cf9f2c",
    Pine: "#f2eedf #d9dcc8 #0d241e #0d241e #17695a #d8a72e #e8502a",
    Oxblood: "#f4eadc #e6d3c2 #200b10 #200b10 #9c1c26 #e2552e #eaa53a",
    Slate: "#e9e7e0 #d0d2d0 #14191f #14191f #4b5d6e #14191f #f0561d",
    Sulphur: "#f0c21b #dba912 #14120e #14120e #14120e #fbf5e3 #fbf5e3",
  },
  {
    Bone: "#101113 #222327 #f0e7d3 #f0e7d3 #f0e7d3 #9a9486 #e83c1c",
    Midnight: "#091026 #16204a #f7efde #f7efde #7c9fe8 #2f56c8 #ffae1a",
    Verdigris: "#091a1d #12302f #edf0e2 #edf0e2 #4fb8a4 #edf0e2 #ff6a38",
    Gilt: "#0d0e14 #1d1f2a #f4ecd8 #e2b13c #e2b13c #f4ecd8 #cf3a22",
    Ultramarine: "#152c9e #0f2280 #f7f2e4 #f7f2e4 #f7f2e4 #070b26 #ff7a45",
    Cinnabar: "#b82612 #9c1d0d #f9edd5 #f9edd5 #f9edd5 #160d0c #160d0c",
  },
);

const set = {
  Material: "Clean ink",
  Finish: "Bare",
  Shape: "Squares",
  Company: "Alone",
  Break: "Dust",
  Gaps: "Open",
  Threads: "None",
  Accent: { Some: 1, None: 1 },
  Fill: "Solid",
  Inks: "Whole",
  Blend: "Steps",
  Flow: "Current",
  Field: "Single",
  Spacing: "Tight",
  Length: "Unlimited",
  Start: "Shallows",
  Light: "None",
  Frame: "Bleed",
  Quantization: "None",
  Attractors: "None",
  View: "Middle",
  Size: "Bold",
};

const families = [
  {
    // An arch, cut through, whose foot falls away.
    name: "Vault",
    weight: 19,
    set: { Form: ["Lagoon", "Halo"], Seams: "Plates", Collapse: "Fall", Break: { Dust: 2, "Band to dust": 1 } },
  },
  {
    // Layers of rock that step down from strip to strip.
    name: "Fault",
    weight: 16,
    set: {
      Form: { Mosaic: 2, Drift: 1, Halo: 1 },
      Seams: "Strips",
      Break: ["Dust", "Band to dust", "Lines to dust"],
      Collapse: { Fall: 2, Wake: 1 },
    },
  },
  {
    // A window whose rings have turned.
    name: "Rose",
    weight: 17,
    set: { Form: { Halo: 2, Lagoon: 1, Mosaic: 1 }, Seams: "Rings", Collapse: { Wake: 2, Fall: 1 } },
  },
  {
    // Beams at hard angles.
    name: "Ruin",
    weight: 20,
    set: {
      Form: "Nautilus",
      Attractors: "Whirl",
      Quantization: ["6", "8"],
      Break: { "Band to dust": 2, "Lines to dust": 1 },
      Collapse: { Wake: 2, Fall: 1 },
    },
  },
  {
    // A wall from close by, which cracks where it stands.
    name: "Slab",
    weight: 13,
    set: {
      View: "Close",
      Size: "Monumental",
      Form: ["Mosaic", "Halo"],
      Seams: { Plates: 2, None: 1 },
      Break: ["Dust", "Band to dust"],
      Collapse: { Cracks: 2, Fall: 1 },
    },
  },
  {
    // The sparse one: a last piece on an empty sheet.
    name: "Relic",
    weight: 10,
    set: {
      View: "Far",
      Size: "Medium",
      Form: ["Halo", "Lagoon"],
      Seams: ["Plates", "Strips"],
      Collapse: ["Fall", "Wake"],
    },
  },
  {
    // The rare and harsh one.
    name: "Impact",
    weight: 5,
    set: { Form: ["Halo", "Mosaic"], Seams: "Shards", Break: ["Dust", "Lines to dust"], Collapse: "Blast" },
  },
];

export const STRATA: Start = { settings: { aspect: "4:5", wild: 0, set, families, controls: true }, palettes };
