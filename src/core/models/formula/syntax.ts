import jsep from "jsep";
import { quote } from "../../errors";
import { LIMITS, requireWithin } from "../../limits";
import { mistake, plainSpelling, SUPERSCRIPTS, type Source } from "./spelling";

/** A formula as it was written. `position` counts characters from 0. */
export type Syntax =
  | { type: "Literal"; value: number; position?: number }
  | { type: "Identifier"; name: string; position: number }
  | { type: "UnaryExpression"; operator: string; argument: Syntax }
  | { type: "BinaryExpression"; operator: string; left: Syntax; right: Syntax; isPercent?: boolean }
  | { type: "Comparison"; operator: string; left: Syntax; right: Syntax; position: number }
  | { type: "CallExpression"; callee: Syntax & { type: "Identifier" }; arguments: Syntax[] };

export type Call = Syntax & { type: "CallExpression" };

/** The part of jsep's parser class that is used here. Its typings leave the class out. */
interface Parser {
  index: number;
  readonly expr: string;
  readonly char: string;
  gobbleSpaces(): void;
  gobbleExpression(): Syntax;
  gobbleBinaryOp(): string | false;
  gobbleToken(): Syntax;
  gobbleNumericLiteral(): Syntax & { type: "Literal" };
  gobbleIdentifier(): Syntax & { type: "Identifier" };
  gobbleArguments(closing: number): Syntax[];
  throwError(message: string): never;
}
const Jsep = (jsep as unknown as { Jsep: new (text: string) => Parser }).Jsep;

const COMPARISON = /^(<>|[<>=]=?|[≤≥≠])/;
const COMPARISONS: Readonly<Record<string, string>> = { "≤": "<=", "≥": ">=", "≠": "<>", "==": "=" };

/**
 * Parses a formula by Excel's rules, except that a sign applies to the whole power after it. The first `skipped`
 * characters are no part of it.
 */
export function parseSyntax(source: Source, skipped = /^\s*=/.exec(source.text)?.[0].length ?? 0): Syntax {
  requireWithin(source.argument, source.text.length, LIMITS.formulaLength, "characters");
  return new ExcelParser(source, plainSpelling(source, skipped)).readUntil("");
}

/** The names that a formula uses as values, from left to right. */
export function namesIn(syntax: Syntax): string[] {
  if (syntax.type === "Identifier") return [syntax.name];
  if (syntax.type === "Literal") return [];
  if (syntax.type === "UnaryExpression") return namesIn(syntax.argument);
  return (syntax.type === "CallExpression" ? syntax.arguments : [syntax.left, syntax.right]).flatMap(namesIn);
}

/** jsep reads sums, products, numbers, names and argument lists. Its tokens here are signed powers. */
class ExcelParser extends Jsep {
  constructor(
    private readonly source: Source,
    plain: string,
  ) {
    super(plain);
  }

  /** One expression, and the end of the text ("") or the bracket that must follow it. */
  readUntil(closing: string): Syntax {
    const expression = this.gobbleExpression();
    if (this.char !== closing) {
      this.fail("a separator outside a function's arguments", "Write decimals with a point, as in 0.5.");
    }
    this.index++;
    return expression;
  }

  override gobbleExpression(): Syntax {
    let expression = super.gobbleExpression();
    const [position, written] = [this.index, COMPARISON.exec(this.expr.slice(this.index))?.[0]];
    if (written) {
      this.index += written.length;
      const operator = COMPARISONS[written] ?? written;
      expression = {
        type: "Comparison",
        operator,
        left: expression,
        right: super.gobbleExpression(),
        position,
      };
    }
    if (COMPARISON.test(this.char))
      this.fail(`a second comparison, ${quote(this.char)},`, "Put one IF inside another.");
    if (!",)".includes(this.char)) this.failForOperator();
    return expression;
  }

  override gobbleBinaryOp(): string | false {
    this.gobbleSpaces();
    return !COMPARISON.test(this.char) && super.gobbleBinaryOp();
  }

  override gobbleToken(): Syntax {
    if (this.atSign()) {
      const operator = this.expr[this.index++];
      return { type: "UnaryExpression", operator, argument: this.gobbleToken() };
    }
    let left = this.readSuffixes(this.readValue());
    while (this.char === "^") {
      this.index++;
      const right = this.atSign() ? this.gobbleToken() : this.readSuffixes(this.readValue());
      left = { type: "BinaryExpression", operator: "^", left, right };
    }
    if (this.expr.startsWith("**", this.index)) this.fail('"**"', "Write a power with ^.");
    return left;
  }

  /** jsep's own complaints. Given the checks made here, they concern a number or a list of arguments. */
  override throwError(message: string): never {
    if (/^(Variable names|Expected exponent)/.test(message)) {
      // jsep has read the e of 2exp(x) as part of the number.
      this.index = this.expr.slice(0, this.index).replace(/e[+-]?$/i, "").length;
      this.failForOperator();
    }
    if (message.includes("period")) this.fail("a misplaced decimal point", "Write numbers as in 0.5.");
    this.fail("a missing argument", "Fill it in, or remove the separator.");
  }

  private atSign(): boolean {
    this.gobbleSpaces();
    return this.char === "-" || this.char === "+";
  }

  private readValue(): Syntax {
    const position = this.index;
    if (/[\d.]/.test(this.char)) {
      const number = this.gobbleNumericLiteral();
      if (Number.isFinite(number.value)) return number;
      throw mistake(this.source, position, "a number that cannot be read", "Write one such as 0.5 or 2E-6.");
    }
    if (this.char === "(") {
      this.index++;
      return this.readUntil(")");
    }
    if (!/[_a-z\u0080-\uffff]/i.test(this.char)) {
      this.fail("a missing value", "Put a number, a name or a bracket there.");
    }
    const name = { ...this.gobbleIdentifier(), position };
    this.gobbleSpaces();
    if (this.char !== "(") return name;
    this.index++;
    return { type: "CallExpression", callee: name, arguments: this.gobbleArguments(")".charCodeAt(0)) };
  }

  /** Applies each % and each run of superscripts that follows. */
  private readSuffixes(left: Syntax): Syntax {
    for (this.gobbleSpaces(); this.char === "%" || this.char === "#"; this.gobbleSpaces()) {
      const percent = this.char === "%";
      if (percent) this.index++;
      const right: Syntax = { type: "Literal", value: percent ? 100 : this.readSuperscript() };
      left = { type: "BinaryExpression", operator: percent ? "/" : "^", left, right, isPercent: percent };
    }
    return left;
  }

  private readSuperscript(): number {
    const position = this.index;
    let digits = "";
    while (this.char === "#") digits += "0123456789-"[SUPERSCRIPTS.indexOf(this.source.text[this.index++])];
    if (Number.isFinite(Number(digits))) return Number(digits);
    throw mistake(this.source, position, "a power that cannot be read", "Write it with ^.");
  }

  private failForOperator(): never {
    this.fail("a missing operator", "Write every product with *, as in 2*x.");
  }

  private fail(found: string, remedy: string): never {
    throw mistake(this.source, this.index, found, remedy);
  }
}
