import ts from "typescript";
import { LOOP_GUARD } from "../protocol.ts";

/** Starts each loop's body with a call of the guard, and stands in for `import.meta`, which a script lacks. */
export const instrument: ts.TransformerFactory<ts.SourceFile> = (context) => {
  const { factory } = context;

  function guarded(loop: ts.IterationStatement, body: ts.Statement): ts.Statement {
    const call = factory.createCallExpression(factory.createIdentifier(LOOP_GUARD), undefined, []);
    // An error from the guard then points at the loop.
    const guard = ts.setSourceMapRange(factory.createExpressionStatement(call), loop);
    return factory.createBlock([guard, body], true);
  }

  function visit(node: ts.Node): ts.Node {
    if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword) {
      return factory.createObjectLiteralExpression([
        factory.createPropertyAssignment("url", factory.createStringLiteral("file:///main.tsx")),
        factory.createPropertyAssignment("env", factory.createObjectLiteralExpression()),
      ]);
    }
    if (!ts.isIterationStatement(node, false)) return ts.visitEachChild(node, visit, context);
    const visitPart = (part: ts.Node): ts.Node =>
      part === node.statement ? guarded(node, visit(part) as ts.Statement) : visit(part);
    return ts.visitEachChild(node, visitPart, context);
  }

  return (file) => ts.visitEachChild(file, visit, context);
};
