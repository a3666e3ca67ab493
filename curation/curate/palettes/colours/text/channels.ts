// A colour whose numbers each have a key of their own, as in `r: 238, g: 172, b: 160`, in any order.
const CHANNELS: [model: string, keys: string][] = [
  ["rgb", "r g b"],
  ["rgb", "red green blue"],
  ["hsl", "h s l"],
  ["hsl", "hue saturation lightness"],
  ["hsv", "h s v"],
  ["hsv", "h s b"],
  ["hsv", "hue saturation value"],
  ["hsv", "hue saturation brightness"],
  ["cmyk", "c m y k"],
  ["lab", "l a b"],
];

export const CHANNEL_SETS = CHANNELS.map(([model, keys]) => ({ model, keys: keys.split(" ") }));

export const isChannel = (key: string = ""): boolean => CHANNEL_SETS.some(({ keys }) => keys.includes(key));
