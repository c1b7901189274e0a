import { caution } from "../context";
import { quote, show } from "../errors";
import { buildTerm, requireArguments } from "../models/formula/build";
import { differentiate } from "../models/formula/derivative";
import { Graph, termsOf, type Term } from "../models/formula/graph";
import { mistake, type Source } from "../models/formula/spelling";
import { parseSyntax, type Call, type Syntax } from "../models/formula/syntax";
import { Tape } from "../models/formula/tape";
import type { Model } from "../models/model";
import { findParameter, parameterLabelled } from "../models/names";
import { curveFunctionsOf, usualMeaning, type Reading } from "./functions";

/** Plain arithmetic on inputs, which are the parameters and then the results of the steps. */
export interface Formula {
  /** The positions of the inputs that it uses. */
  readonly inputs: readonly number[];
  /** Its outputs are the value, and the derivative in each of those inputs. */
  readonly tape: Tape;
}

/** One call of a function of the curve. */
export interface Step {
  readonly read: Reading;
  readonly arguments: readonly Formula[];
}

/** A quantity as its steps, inner ones first, and the formula that ends it. */
export interface Program {
  readonly steps: readonly Step[];
  readonly result: Formula;
  /** Its position, where the quantity is just one of the parameters. */
  readonly parameter?: number;
}

export function compile(source: Source, model: Model, size: number): Program {
  const graph = new Graph();
  const names = model.parameterNames(size);
  const fixed = [...(model.fixed ?? [])];
  const known = [...names, ...fixed.map(([name]) => name)];
  const functions = curveFunctionsOf(model, size);
  const steps: Step[] = [];
  /** A call that is written twice is made once. */
  const results = new Map<string, Term>();

  function formulaOf(term: Term): Formula {
    const inputs = termsOf([term]).filter(({ operation }) => operation === "parameter");
    const partials = inputs.flatMap((input) => differentiate(graph, [term], input));
    return { inputs: inputs.map(({ value }) => value), tape: new Tape([term, ...partials]) };
  }

  function variable(name: string, position: number): Term {
    const own = findParameter(known, name);
    const j = own >= 0 ? own : parameterLabelled(model, size, name);
    if (j >= 0) return j < size ? graph.parameter(j) : graph.number(fixed[j - size][1]);
    const usage = functions.get(name.toUpperCase())?.usage ?? usualMeaning(name);
    const remedy = usage
      ? `Write ${usage}.`
      : findParameter(model.settings, name) >= 0
        ? `That is a setting. For the response there, write ${functions.get("AT")!.usage} with numbers.`
        : `The parameters are ${known.join(", ")}.`;
    throw mistake(source, position, `the unknown name ${quote(name)}`, remedy);
  }

  /** ED(90%) is ED(90). ED(0.9) is what it says, but is more often a slip for the same. */
  function asPercentage(syntax: Syntax): Syntax {
    if (syntax.type === "BinaryExpression" && syntax.isPercent) return syntax.left;
    if (syntax.type === "Literal" && syntax.value > 0 && syntax.value < 1) {
      const [given, meant] = [show(syntax.value), show(100 * syntax.value)];
      caution(
        `ED(${given}) is the setting for ${given}% of the effect.`,
        `For ${meant}%, write ED(${meant}).`,
        source.argument,
      );
    }
    return syntax;
  }

  function call(syntax: Call, build: (syntax: Syntax) => Term): Term | undefined {
    const name = syntax.callee.name.toUpperCase();
    const called = functions.get(name);
    if (!called) return undefined;
    if (!called.read) {
      const remedy = `It is for one setting, and the model has ${model.settings.length}. Use AT or the parameters.`;
      throw mistake(source, syntax.callee.position, name, remedy);
    }
    requireArguments(source, syntax, called.count);
    const terms = (name === "ED" ? syntax.arguments.map(asPercentage) : syntax.arguments).map(build);
    const key = `${name} ${terms.map(({ id }) => id).join()}`;
    if (!results.has(key)) {
      results.set(key, graph.parameter(size + steps.length));
      steps.push({ read: called.read, arguments: terms.map(formulaOf) });
    }
    return results.get(key);
  }

  const whole = buildTerm(graph, parseSyntax(source), source, {
    variable,
    call,
    functions: [...functions.keys()],
  });
  const parameter = whole.operation === "parameter" && whole.value < size ? whole.value : undefined;
  return { steps, result: formulaOf(whole), parameter };
}
