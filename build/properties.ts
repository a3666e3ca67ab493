// Finds the property names that only the script itself uses, which are safe to shorten.
import { join } from "node:path";
import type { Node, Program, Type, TypeChecker } from "typescript";
import { ts } from "./typescript.ts";

/** Files whose property names other programs spell. */
const PUBLIC_FILES: RegExp = /src\/(api|hosts\/hosts)\.ts$/;
/** A name that starts with a capital or a digit is a trait's name or value, which a collector reads. */
const PRIVATE_NAME: RegExp = /^[a-z]\w*$/;

/** A use of a property by its name, on a value of this type. */
type Use = [name: string, owner: Type | undefined];

function useOf(node: Node, checker: TypeChecker): Use | undefined {
  if (ts.isPropertyAccessExpression(node)) return [node.name.text, checker.getTypeAtLocation(node.expression)];
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken) {
    return [(node.propertyName ?? node.name).getText(), checker.getTypeAtLocation(node.parent)];
  }
  if (!ts.isPropertyAssignment(node) && !ts.isShorthandPropertyAssignment(node)) return undefined;
  const call = node.parent.parent;
  const isAssigned = ts.isCallExpression(call) && call.expression.getText() === "Object.assign";
  const owner = isAssigned ? checker.getTypeAtLocation(call.arguments[0]) : checker.getContextualType(node.parent);
  return [node.name.getText(), owner];
}

/** Whether the name is one of a built-in object's, or a key in a dictionary, which may be read as text. */
function isForeign([name, owner]: Use, program: Program): boolean {
  const checker = program.getTypeChecker();
  const type = owner?.getNonNullableType();
  return (type?.isUnion() ? type.types : type ? [type] : []).some((member: Type): boolean => {
    const property = checker.getApparentType(member).getProperty(name);
    if (!property) return member.getStringIndexType() !== undefined;
    const isBuiltIn = (node: Node): boolean => program.isSourceFileDefaultLibrary(node.getSourceFile());
    return property.declarations?.some(isBuiltIn) ?? false;
  });
}

/** The names that the source's own types declare, less any that is also public, foreign, or spelled in a string. */
export function privateProperties(root: string): string[] {
  const options = {
    allowImportingTsExtensions: true,
    noEmit: true,
    lib: ["lib.es2020.d.ts", "lib.dom.d.ts", "lib.dom.iterable.d.ts"],
    types: [],
  };
  // The comments in the DOM's declarations would take as long to parse as all the rest.
  const host = { ...ts.createCompilerHost(options), jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const program = ts.createProgram([join(root, "src/main.ts")], options, host);
  const checker = program.getTypeChecker();
  const own = new Set<string>();
  const kept = new Set<string>();
  for (const file of program.getSourceFiles()) {
    if (file.isDeclarationFile) continue;
    const visit = (node: Node): void => {
      if (ts.isPropertySignature(node) || ts.isMethodSignature(node)) {
        (PUBLIC_FILES.test(file.fileName) ? kept : own).add(node.name.getText());
      }
      // A string in a type, as in `Pick<Shape, "x">`, is gone when the script runs.
      if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent)) kept.add(node.text);
      const use = useOf(node, checker);
      if (use && isForeign(use, program)) kept.add(use[0]);
      ts.forEachChild(node, visit);
    };
    visit(file);
  }
  return [...own].filter((name: string): boolean => PRIVATE_NAME.test(name) && !kept.has(name)).sort();
}
