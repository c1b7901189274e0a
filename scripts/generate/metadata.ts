import { LOCAL_URL } from "../../src/cli/address";
import { CRITERIA } from "../../src/core/criteria";
import { MODELS } from "../../src/core/models";
import type { FunctionSpec, Parameter } from "../../src/functions/define";
import { helpPath } from "./help";

const SUGGESTIONS: Record<NonNullable<Parameter["suggests"]>, [value: string, tooltip: string][]> = {
  criterion: CRITERIA.map(({ name, aim }) => [name, aim]),
  model: MODELS.map(({ name, title, formula }) => [name, `${title}: ${formula}`]),
};

function enumId(list: string): string {
  return `IQ_${list.toUpperCase()}`;
}

function describeParameter({ name, description, optional, range, suggests }: Parameter): object {
  return {
    name,
    description,
    // Any other type makes Excel convert or refuse a cell before we can read it. That holds for arguments with
    // suggestions too, which also take numbers, blanks and typed formulas.
    type: "any",
    dimensionality: range ? "matrix" : "scalar",
    ...(optional && { optional }),
    ...(suggests && { customEnumId: enumId(suggests) }),
  };
}

function describeFunction({ name, description, parameters, slow }: FunctionSpec): object {
  const options = {
    ...(slow && { cancelable: true }),
    ...(parameters.some(({ blanksMatter }) => blanksMatter) && { requiresParameterAddresses: true }),
  };
  return {
    id: name,
    name,
    description,
    helpUrl: `${LOCAL_URL}/${helpPath(name)}`,
    parameters: parameters.map(describeParameter),
    // Excel gives parameter addresses only to a function whose result is a matrix.
    result: { type: "any", dimensionality: "matrix" },
    ...(Object.keys(options).length > 0 && { options }),
  };
}

/** The content of functions.json. */
export function functionsMetadata(specs: readonly FunctionSpec[]): object {
  return {
    functions: specs.map(describeFunction),
    enums: Object.entries(SUGGESTIONS).map(([list, values]) => ({
      id: enumId(list),
      type: "string",
      values: values.map(([value, tooltip]) => ({ name: value, stringValue: value, tooltip })),
    })),
  };
}
