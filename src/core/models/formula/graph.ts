import { PRIMITIVES, type PrimitiveName } from "./primitives";

export type BinaryOperation = "add" | "subtract" | "multiply" | "divide" | "power";
export type UnaryOperation = "negate" | "square" | PrimitiveName;
type Leaf = "number" | "setting" | "parameter";

/** One step of a formula. */
export interface Term {
  /** Higher than its operands' ids, so ascending ids are an order of evaluation. */
  readonly id: number;
  readonly operation: Leaf | UnaryOperation | BinaryOperation;
  readonly operands: readonly Term[];
  /** A number's value, or a parameter's index. */
  readonly value: number;
  /** One bit for each variable that the term depends on. */
  readonly variables: number;
}

const SETTING_BIT = 1;

export const dependsOn = (term: Term, variable: Term): boolean => (term.variables & variable.variables) !== 0;
export const dependsOnSetting = (term: Term): boolean => (term.variables & SETTING_BIT) !== 0;
export const isNumber = (term: Term, value?: number): boolean =>
  term.operation === "number" && (value === undefined || term.value === value);

/** Builds terms, simplifying as it goes. Equal terms are one object, so each is evaluated once. */
export class Graph {
  private readonly terms = new Map<string, Term>();
  readonly zero = this.number(0);
  readonly one = this.number(1);
  readonly setting = this.term("setting", [], 0, SETTING_BIT);

  number(value: number): Term {
    return this.term("number", [], value);
  }

  parameter(index: number): Term {
    return this.term("parameter", [], index, 2 << index);
  }

  add(a: Term, b: Term): Term {
    if (isNumber(a) && isNumber(b)) return this.number(a.value + b.value);
    if (a === this.zero) return b;
    if (b === this.zero) return a;
    return this.term("add", a.id < b.id ? [a, b] : [b, a]);
  }

  subtract(a: Term, b: Term): Term {
    if (isNumber(a) && isNumber(b)) return this.number(a.value - b.value);
    if (a === this.zero) return this.negate(b);
    return b === this.zero ? a : this.term("subtract", [a, b]);
  }

  multiply(a: Term, b: Term): Term {
    if (isNumber(a) && isNumber(b)) return this.number(a.value * b.value);
    if (a === this.zero || b === this.zero) return this.zero;
    if (a === this.one) return b;
    if (b === this.one) return a;
    if (a === b) return this.term("square", [a]);
    return this.term("multiply", a.id < b.id ? [a, b] : [b, a]);
  }

  divide(a: Term, b: Term): Term {
    if (isNumber(a) && isNumber(b)) return this.number(a.value / b.value);
    return (a === this.zero && b !== this.zero) || b === this.one ? a : this.term("divide", [a, b]);
  }

  negate(a: Term): Term {
    if (isNumber(a)) return this.number(-a.value);
    return a.operation === "negate" ? a.operands[0] : this.term("negate", [a]);
  }

  square(a: Term): Term {
    return this.multiply(a, a);
  }

  power(a: Term, b: Term): Term {
    if (!isNumber(b)) return this.term("power", [a, b]);
    const n = b.value;
    if (isNumber(a)) return this.number(a.value ** n);
    if (!Number.isInteger(n)) return n === 0.5 ? this.call("sqrt", a) : this.term("power", [a, b]);
    // Whole powers become products, which are quicker and are defined for a negative base.
    if (n < 0) return this.divide(this.one, this.power(a, this.number(-n)));
    if (n === 0) return this.one;
    const even = this.square(this.power(a, this.number(Math.floor(n / 2))));
    return n % 2 === 0 ? even : this.multiply(a, even);
  }

  call(name: PrimitiveName, a: Term): Term {
    return isNumber(a) ? this.number(PRIMITIVES[name].value(a.value)) : this.term(name, [a]);
  }

  private term(operation: Term["operation"], operands: Term[], value = 0, variables = 0): Term {
    const key = `${operation} ${operands[0]?.id ?? value} ${operands[1]?.id}`;
    let term = this.terms.get(key);
    if (!term) {
      for (const operand of operands) variables |= operand.variables;
      term = { id: this.terms.size, operation, operands, value: value + 0, variables };
      this.terms.set(key, term);
    }
    return term;
  }
}

/** The outputs and all that they are made from, in an order of evaluation. */
export function termsOf(outputs: readonly Term[]): Term[] {
  const found = new Set(outputs);
  for (const term of found) for (const operand of term.operands) found.add(operand);
  return [...found].sort((a, b) => a.id - b.id);
}
