/** What each trait says about a picture, for the manual. */
export const MEANINGS: Record<string, string> = {
  Form: "The way in which the leading body grows. It is dealt first, and sets the odds of the other traits.",
  View: "How near we stand. Close up, the largest shape is a fifth of the picture across. From far, shapes cover less than a fifth of it.",
  Company: "How many bodies share the picture. One always leads. In an all-over field, the body behind has no edge.",
  Break:
    "How the string of beads gives way: it frays into dust, fuses into bands, does both, or slips along a fault. With lines, every stream fuses.",
  Material: "What the ground and the shapes are made with.",
  Shape: "What the streams are made of. Mixed kinds change from stream to stream, or from shape to shape.",
  Size: "How large the largest shapes are. Every size has fine grain too.",
  Flow: "Streams follow the current alone, or the relief pushes them aside, so that they ripple round its rises.",
  Quantization: "The number of directions that a stream may take.",
  Field: "In a dual field a second flow is woven across the first.",
  Attractors: "Places that bend the flow: round them in a whirl, or straight through them in a star.",
  Motif: "A disc of rings or a spiral: the leading body itself, or one that is set into it.",
  Spacing: "The room around each shape.",
  Alignment: "Squares turn with the flow, or all stand upright. A token of circles has none.",
  Start:
    "Where streams lie: in the body's shallows, as threads far out at sea too, or only inside a few blocks or discs.",
  Length: "A capped stream tapers to a point after a few dozen shapes at most.",
  Fill: "Whether some of the larger shapes hold a smaller one, or many rings in two inks.",
  Inks: "The palette's whole ramp, or a part of it. Both keep the accent. Flat ink takes at most four inks from the ramp.",
  Blend: "Shapes keep to the palette's own inks, or run through them as a gradient.",
  Ground: "The relief: the sea floor that the ground shows and the packing reads.",
  Finish:
    "How the relief's height becomes a tone on the paper. On bare paper the relief is not painted, and only sizes the shapes.",
  Light: "A disc of the accent on the ground, half behind the shoal.",
  Frame: "Shapes run off the edge, or stop at a narrow or a wide margin.",
  Seams: "A knife goes through shapes and bands, and parts the picture into plates with bare ground between them.",
  Collapse: "How the dust breaks: slabs crack into ever smaller pieces, which stay, fall, trail behind or fly apart.",
  Shade: "Shapes and bands shrink towards the crease of each fold, so that size alone makes light and dark.",
  Gaps: "Whether fine grain fills the room between the larger shapes, or the ground shows there.",
  Threads: "Whether single streams stray out of the bodies.",
  Accent: "Whether some shapes take the palette's accent. Embers burn in it where a collapse comes loose.",
  Palette:
    "One of the curated palettes, each about as likely as the next, or in 2% of tokens a wild seed that nobody has judged.",
  Tone: "Whether the paper is light, dark, or a strong colour of its own.",
};
