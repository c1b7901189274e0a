import { LIMITS } from "../../limits";
import { PRIMITIVES, type PrimitiveName } from "./primitives";

export type BinaryOperation = "add" | "subtract" | "multiply" | "divide" | "power";
export type UnaryOperation = "negate" | "square" | PrimitiveName;
type Leaf = "number" | "setting" | "parameter";

/** One step of a formula. */
export interface Term {
  /** Higher than its operands' ids, so ascending ids are an order of evaluation. */
  readonly id: number;
  readonly operation: Leaf | UnaryOperation | BinaryOperation | "select";
  readonly operands: readonly Term[];
  /** A number's value, a parameter's index, or a setting's axis. */
  readonly value: number;
  /** One bit for each variable that the term depends on. */
  readonly variables: number;
}

const SETTING_BITS = (1 << LIMITS.settings) - 1;
/** Variables past this share a bit, so `dependsOn` errs towards yes. Only a long quantity has so many. */
const LAST_BIT = 30;

export const dependsOn = (term: Term, variable: Term): boolean => (term.variables & variable.variables) !== 0;
/** On the setting of that axis or, with none given, on any. */
export const dependsOnSetting = (term: Term, axis?: number): boolean =>
  (term.variables & (axis === undefined ? SETTING_BITS : 1 << axis)) !== 0;
export const isNumber = (term: Term, value?: number): boolean =>
  term.operation === "number" && (value === undefined || term.value === value);

/** Builds terms, simplifying as it goes. Equal terms are one object, so each is evaluated once. */
export class Graph {
  private readonly terms = new Map<string, Term>();
  readonly zero = this.number(0);
  readonly one = this.number(1);
  /** The first setting, or the only one. */
  readonly setting = this.settingAt(0);

  number(value: number): Term {
    return this.term("number", [], value);
  }

  settingAt(axis: number): Term {
    return this.term("setting", [], axis, 1 << axis);
  }

  parameter(index: number): Term {
    return this.term("parameter", [], index, 1 << Math.min(LIMITS.settings + index, LAST_BIT));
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
    if (this.isSwitch(a)) return this.inBranches(a, (branch) => this.multiply(branch, a === b ? branch : b));
    if (this.isSwitch(b)) return this.multiply(b, a);
    if (a === b) return this.term("square", [a]);
    return this.term("multiply", a.id < b.id ? [a, b] : [b, a]);
  }

  divide(a: Term, b: Term): Term {
    if (isNumber(a) && isNumber(b)) return this.number(a.value / b.value);
    if (isNumber(b, Infinity)) return this.zero;
    if (this.isSwitch(a)) return this.inBranches(a, (branch) => this.divide(branch, b));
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
    if (this.isSwitch(a)) {
      const ofZero = this.select(this.negate(b), this.zero, this.number(Infinity));
      return this.inBranches(a, (branch) =>
        branch === this.zero && !isNumber(b) ? ofZero : this.power(branch, b),
      );
    }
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
    if (this.isSwitch(a)) return this.inBranches(a, (branch) => this.call(name, branch));
    return isNumber(a) ? this.number(PRIMITIVES[name].value(a.value)) : this.term(name, [a]);
  }

  /** `below` where the test is negative, and `above` where it is not. The zeros of the test are joins. */
  select(test: Term, below: Term, above: Term): Term {
    if (isNumber(test)) return test.value < 0 ? below : test.value >= 0 ? above : test;
    return below === above ? below : this.term("select", [test, below, above]);
  }

  /** A term's operation on other operands. */
  rebuilt(term: Term, [a, b, c]: readonly Term[]): Term {
    const { operation } = term;
    if (operation === "number" || operation === "setting" || operation === "parameter") return term;
    if (operation === "select") return this.select(a, b, c);
    if (operation === "negate" || operation === "square") return this[operation](a);
    return b ? this[operation as BinaryOperation](a, b) : this.call(operation as PrimitiveName, a);
  }

  /**
   * A choice between 0 and something else, as MAX(x − lag, 0) is. What is done to it is done inside its branches:
   * a root or power of it would otherwise have the derivative 0/0 all along the stretch where it is 0.
   */
  private isSwitch({ operation, operands }: Term): boolean {
    return operation === "select" && operands.includes(this.zero);
  }

  private inBranches({ operands: [test, below, above] }: Term, change: (branch: Term) => Term): Term {
    return this.select(test, change(below), change(above));
  }

  private term(operation: Term["operation"], operands: Term[], value = 0, variables = 0): Term {
    const key = `${operation} ${operands[0]?.id ?? value} ${operands[1]?.id} ${operands[2]?.id}`;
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

/** The term with some of its parts replaced. */
export function substitute(g: Graph, whole: Term, replacements: ReadonlyMap<Term, Term>): Term {
  const changed = new Map<Term, Term>();
  for (const term of termsOf([whole])) {
    const operands = term.operands.map((operand) => changed.get(operand) ?? operand);
    changed.set(term, replacements.get(term) ?? g.rebuilt(term, operands));
  }
  return changed.get(whole) ?? whole;
}
