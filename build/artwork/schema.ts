// The JSON Schema of artwork.json, by which an editor completes its words and marks its mistakes.
import type { Palette } from "../../src/api.ts";
import { HEAVIEST, LONGEST, MOST_FAMILIES, NARROWEST, WIDEST } from "./artwork.ts";
import { valuesWith } from "./words.ts";

const WEIGHT: object = { type: "number", minimum: 0, maximum: HEAVIEST };
const SET: object = { $ref: "#/definitions/set" };

const text = (name: keyof typeof LONGEST, description: string): object => ({
  description,
  type: "string",
  maxLength: LONGEST[name],
});

function describeTrait(words: string[]): object {
  const value = { enum: [...words, ...words.filter((word) => /^\d+$/.test(word)).map(Number)] };
  const weights = Object.fromEntries(words.map((word) => [word, { $ref: "#/definitions/weight" }]));
  return {
    anyOf: [
      value,
      { type: "array", items: value, minItems: 1, uniqueItems: true },
      { type: "object", properties: weights, minProperties: 1, additionalProperties: false },
    ],
  };
}

export function printSchema(palettes: Palette[]): string {
  const values = Object.entries(valuesWith(palettes));
  const family = {
    type: "object",
    required: ["name"],
    additionalProperties: false,
    properties: {
      name: { ...text("name", "Its tokens have this as their trait Family."), minLength: 1 },
      weight: { ...WEIGHT, description: "Its share of the tokens, against the other families' weights.", default: 1 },
      set: SET,
    },
  };
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "A Shoal artwork",
    type: "object",
    allowComments: true,
    allowTrailingCommas: true,
    required: ["title"],
    additionalProperties: false,
    properties: {
      $schema: { type: "string" },
      title: { ...text("title", "It is on everything that a collector sees."), minLength: 1 },
      artist: text("artist", "Your name, for the gallery and for prints."),
      statement: text("statement", "A few words on the work, for the gallery."),
      licence: text("licence", "What others may do with the pictures."),
      link: { ...text("link", "Where the work is minted or shown."), pattern: "^(https?://|$)" },
      aspect: {
        description: "Width to height, from 9:16 to 16:9.",
        anyOf: [
          { type: "string", pattern: "^[0-9.]+( *: *[0-9.]+)?$" },
          { type: "number", minimum: NARROWEST, maximum: WIDEST },
        ],
        examples: ["4:5", "1:1", "3:2", "16:9", "9:16"],
      },
      wild: {
        description: "The share of the tokens that take a palette which you have not chosen. 0.02 is 2%.",
        type: "number",
        minimum: 0,
        maximum: 1,
      },
      set: SET,
      families: {
        description: "Each token gets one family. Its set overrules the artwork's.",
        type: "array",
        maxItems: MOST_FAMILIES,
        items: family,
      },
      owner: {
        description: "The traits that a token's owner may choose, through Art Blocks' PostParams.",
        type: "array",
        items: { enum: [...values.map(([trait]) => trait), "Family"] },
      },
      controls: { description: "Whether the viewer has its panel, keys, zoom and motions.", type: "boolean" },
    },
    definitions: {
      weight: WEIGHT,
      set: {
        description: "For each trait: one value, a list of equally likely ones, or each with its weight.",
        type: "object",
        additionalProperties: false,
        properties: Object.fromEntries(values.map(([trait, words]) => [trait, describeTrait(words)])),
      },
    },
  };
  return `${JSON.stringify(schema, null, 2)}\n`;
}
