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
  View: "Middle",
  Size: "Bold",
};

const families = [
  { name: "Vault", weight: 18, set: { Form: ["Lagoon", "Halo"], Seams: "Plates", Collapse: "Fall" } },
  {
    name: "Fault",
    weight: 16,
    set: { Form: ["Drift", "Mosaic"], Seams: "Strips", Break: ["Dust", "Band to dust"], Collapse: ["Fall", "Cracks"] },
  },
  {
    name: "Rose",
    weight: 16,
    set: { Form: ["Eclipse", "Coral", "Nautilus"], Seams: "Rings", Collapse: ["Wake", "Fall"] },
  },
  {
    name: "Ruin",
    weight: 18,
    set: { Form: ["Nautilus", "Circuit"], Quantization: ["6", "8"], Break: "Band to dust", Collapse: ["Wake", "Fall"] },
  },
  {
    name: "Slab",
    weight: 16,
    set: { View: "Close", Size: "Monumental", Form: ["Mosaic", "Drift"], Seams: "Plates", Collapse: "Cracks" },
  },
  {
    name: "Relic",
    weight: 10,
    set: { View: "Far", Size: "Medium", Seams: ["Strips", "Rings"], Collapse: ["Fall", "Wake"] },
  },
  { name: "Impact", weight: 6, set: { Seams: "Shards", Collapse: "Blast", Break: "Lines to dust" } },
];

export const STRATA: Start = { settings: { aspect: "4:5", wild: 0, set, families, controls: true }, palettes };
