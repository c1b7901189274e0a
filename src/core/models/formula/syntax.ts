import jsep from "jsep";
import { InputError, quote } from "../../errors";
import { LIMITS, requireWithin } from "../../limits";

/** A formula as it was written. `position` counts characters from 0. */
export type Syntax =
  | { type: "Literal"; value: number; position?: number }
  | { type: "Identifier"; name: string; position: number }
  | { type: "UnaryExpression"; operator: string; argument: Syntax }
  | { type: "BinaryExpression"; operator: string; left: Syntax; right: Syntax }
  | { type: "CallExpression"; callee: Syntax & { type: "Identifier" }; arguments: Syntax[] };

/** The part of jsep's parser class that is used here. Its typings leave the class out. */
interface Parser {
  index: number;
  readonly expr: string;
  readonly char: string;
  gobbleSpaces(): void;
  gobbleExpression(): Syntax;
  gobbleToken(): Syntax;
  gobbleNumericLiteral(): Syntax & { type: "Literal" };
  gobbleIdentifier(): Syntax & { type: "Identifier" };
  gobbleArguments(closing: number): Syntax[];
  throwError(message: string): never;
}
const Jsep = (jsep as unknown as { Jsep: new (text: string) => Parser }).Jsep;

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const SUPERSCRIPT = new RegExp(`[${SUPERSCRIPTS}]`, "g");
const STRAY = /[^\p{L}\p{M}0-9₀-₉⁰¹²³⁴-⁹⁻_ .,+\-*/^%()]/u;

/** A mistake at one place in a formula. */
export function mistake(text: string, position: number, found: string, remedy: string): InputError {
  return new InputError("model", `model ${quote(text)} has ${found} at character ${position + 1}. ${remedy}`);
}

/** Parses a formula by Excel's rules, except that a sign applies to the whole power after it. */
export function parseSyntax(text: string): Syntax {
  requireWithin("model", text.length, LIMITS.formulaLength, "characters");
  // Every replacement keeps the length, so that positions are those of the user's text.
  const plain = text
    .replace(/^\s*(y\s*)?=/i, (lead) => " ".repeat(lead.length))
    .replace(/[\s\u200b]/g, " ")
    .replace(/[−–]/g, "-")
    .replace(/[·⋅×∗]/g, "*")
    .replace(/÷/g, "/")
    .replace(/;/g, ",");
  const stray = STRAY.exec(plain);
  if (stray) {
    const remedy = "A formula is made of numbers, names, + - * / ^ % and round brackets.";
    throw mistake(text, stray.index, quote(stray[0]), remedy);
  }
  requireBalanced(text);
  return new ExcelParser(text, plain.replace(SUPERSCRIPT, "#")).readUntil("");
}

function requireBalanced(text: string): void {
  const open: number[] = [];
  for (let i = 0; i < text.length; i++) {
    if (text[i] === "(") requireWithin("model", open.push(i), LIMITS.formulaDepth, "levels of nesting");
    else if (text[i] === ")" && open.pop() === undefined) {
      throw mistake(text, i, 'a ")" that closes nothing', 'Remove it, or add its "(".');
    }
  }
  if (open.length > 0) throw mistake(text, open[0], 'a "(" that is never closed', 'Add its ")".');
}

/** jsep reads sums, products, numbers, names and argument lists. Its tokens here are signed powers. */
class ExcelParser extends Jsep {
  constructor(
    private readonly text: string,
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
    const expression = super.gobbleExpression();
    if (!",)".includes(this.char)) this.failForOperator();
    return expression;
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
      throw mistake(this.text, position, "a number that cannot be read", "Write one such as 0.5 or 2E-6.");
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
      left = { type: "BinaryExpression", operator: percent ? "/" : "^", left, right };
    }
    return left;
  }

  private readSuperscript(): number {
    const position = this.index;
    let digits = "";
    while (this.char === "#") digits += "0123456789-"[SUPERSCRIPTS.indexOf(this.text[this.index++])];
    if (Number.isFinite(Number(digits))) return Number(digits);
    throw mistake(this.text, position, "a power that cannot be read", "Write it with ^.");
  }

  private failForOperator(): never {
    this.fail("a missing operator", "Write every product with *, as in 2*x.");
  }

  private fail(found: string, remedy: string): never {
    throw mistake(this.text, this.index, found, remedy);
  }
}
