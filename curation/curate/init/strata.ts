// Strata: built things that break.
import { ownPalettes, type Start } from "./start.ts";

const palettes = ownPalettes(
  {
    Basalt: "#f1ebdd #ddd5c2 #15171b #15171b #15171b #56544f #d93a17",
    Lapis: "#f4f0e6 #dcdde2 #0a1440 #0a1440 #0a1440 #1d44bd #f09a12",
    Prussian: "#efeee6 #d5dcdc #0a2238 #0a2238 #0a2238 #3a6683 #d29a22",
    Pine: "#f2eedf #d9dcc8 #0b1f1b #0b1f1b #0b1f1b #1d5e52 #e8502a",
    Oxblood: "#f4eadc #e6d3c2 #1e0b10 #1e0b10 #1e0b10 #8e1a22 #e8581f",
    Slate: "#e9e7e0 #d0d2d0 #14191f #14191f #4b5d6e #14191f #f0561d",
  },
  {
    Bone: "#101113 #222327 #f0e7d3 #f0e7d3 #f0e7d3 #a39c8b #e83c1c",
    Midnight: "#091026 #16204a #f7efde #f7efde #f7efde #7c9fe8 #ffae1a",
    Verdigris: "#091a1d #12302f #edf0e2 #edf0e2 #edf0e2 #5fb3a2 #ff6a38",
    Gilt: "#0d0e14 #1d1f2a #f4ecd8 #f4ecd8 #f4ecd8 #cfa24e #e04a22",
    Ultramarine: "#12268c #0d1d70 #f7f2e4 #f7f2e4 #f7f2e4 #9db4f0 #ff7a45",
    Cinnabar: "#b02410 #9c1d0d #f9edd5 #f9edd5 #f9edd5 #f9edd5 #160d0c",
  },
);

const set = {
  Material: { "Clean ink": 5, Woodcut: 1 },
  Finish: "Bare",
  Shape: "Squares",
  Gaps: "Open",
  Threads: "None",
  Accent: { Some: 2, None: 1, Embers: 5 },
  View: "Middle",
  Size: "Bold",
  Company: "Alone",
  Attractors: "None",
  Quantization: "None",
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
};

const families = [
  {
    // An arch or a wheel, cut through, whose foot falls away.
    name: "Vault",
    weight: 18,
    set: {
      Form: { Halo: 1, Lagoon: 1 },
      Seams: "Plates",
      Break: { Dust: 3, "Band to dust": 1 },
      Collapse: { Fall: 2, Wake: 1 },
    },
  },
  {
    // Layers of rock that step down from strip to strip.
    name: "Fault",
    weight: 13,
    set: {
      Form: ["Mosaic", "Drift"],
      Motif: "None",
      Seams: "Strips",
      Break: ["Dust", "Band to dust", "Lines to dust"],
      Collapse: { Fall: 1, Wake: 2 },
    },
  },
  {
    // A window whose rings have turned.
    name: "Rose",
    weight: 18,
    set: {
      Form: { Halo: 1, Lagoon: 2 },
      Seams: "Rings",
      Break: { Dust: 2, "Lines to dust": 1 },
      Collapse: { Wake: 2, Fall: 1 },
    },
  },
  {
    // A wave of masonry, which turns to spray.
    name: "Surge",
    weight: 10,
    set: {
      Form: "Breaker",
      Attractors: "Whirl",
      Motif: "None",
      Seams: ["Strips", "Plates"],
      Break: "Lines to dust",
      Collapse: "Wake",
    },
  },
  {
    // A tower of beams, which burns.
    name: "Keep",
    weight: 8,
    set: { Form: "Halo", Quantization: ["6", "8"], Break: "Lines to dust", Collapse: "Fall", Accent: "Embers" },
  },
  {
    // The fullest: a wall from close by, which cracks where it stands.
    name: "Slab",
    weight: 14,
    set: {
      View: "Close",
      Size: "Monumental",
      Gaps: "Filled",
      Material: "Woodcut",
      Form: "Mosaic",
      Motif: "None",
      Seams: "Plates",
      Break: ["Dust", "Band to dust"],
      Collapse: { Cracks: 3, Wake: 1 },
    },
  },
  {
    // The sparse one: a last span across an empty sheet.
    name: "Relic",
    weight: 14,
    set: {
      View: "Far",
      Size: ["Medium", "Fine"],
      Material: "Clean ink",
      // A whole ring, this small, looks like an emblem.
      Form: { Drift: 3, Lagoon: 1 },
      Motif: "None",
      Seams: { Strips: 3, Plates: 1 },
      Break: { Dust: 1, "Lines to dust": 2 },
      Collapse: "Fall",
    },
  },
  {
    // The rare and harsh one.
    name: "Impact",
    weight: 5,
    set: {
      Palette: ["Basalt", "Bone", "Cinnabar"],
      Form: "Halo",
      Seams: "Shards",
      Break: "Lines to dust",
      Collapse: "Blast",
      Accent: "Embers",
    },
  },
];

export const STRATA: Start = { settings: { aspect: "4:5", wild: 0, set, families, controls: true }, palettes };
