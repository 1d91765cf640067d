// The requests that Office.js sends on `context.sync()`, and their responses.
import { REQUIREMENTS, WordError } from "./objects";

const PATH = { document: 1, newObject: 2, method: 3, property: 4, reference: 6 };
const ACTION = { instantiate: 1, load: 2, call: 3, set: 4 };
const pascal = (name) => name[0].toUpperCase() + name.slice(1);

export class Protocol {
  private references = new Map();
  private ids = new WeakMap();

  constructor(
    private word,
    private document,
  ) {}

  /** `failAt` makes the action at that position fail, after those before it. Past the last, only the reply is lost. */
  execute({ Actions, ObjectPaths }, failAt = -1) {
    const evaluated = new Map();
    const argumentsOf = ({ ArgumentInfo }) =>
      (ArgumentInfo?.Arguments ?? []).map((value, i) =>
        ArgumentInfo.ReferencedObjectPathIds?.[i] ? evaluate(ArgumentInfo.ReferencedObjectPathIds[i]) : value,
      );
    const evaluate = (id) => {
      if (!evaluated.has(id)) evaluated.set(id, evaluatePath(ObjectPaths[id]));
      return evaluated.get(id);
    };
    const evaluatePath = (path) => {
      if (path.ObjectPathType === PATH.document) return this.document;
      if (path.Name?.endsWith("Application")) return this.word.application;
      if (path.ObjectPathType === PATH.newObject) return { isOptions: true };
      if (path.ObjectPathType === PATH.reference) {
        if (!this.references.has(path.Name)) throw new WordError("InvalidObjectPath");
        return this.references.get(path.Name);
      }
      const parent = this.owner(evaluate(path.ParentObjectPathId), path.Name);
      if (path.ObjectPathType === PATH.method) return parent[path.Name](...argumentsOf(path));
      if (path.ObjectPathType === PATH.property) return parent[path.Name];
      throw new WordError("NotImplemented", `Object path type ${path.ObjectPathType}`);
    };

    const Results = [];
    for (const [index, action] of Actions.entries()) {
      try {
        if (index === failAt) throw new WordError("GeneralException");
        const Value = this.run(action, evaluate(action.ObjectPathId), argumentsOf(action));
        if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
      } catch (error) {
        if (!(error instanceof WordError)) this.word.bugs.push(error);
        return {
          Error: {
            Code: error.code ?? "GeneralException",
            Message: error.message,
            Location: action.Name,
            ActionIndex: index,
          },
          ProcessedResults: { Results },
        };
      }
    }
    return failAt < Actions.length ? { Results } : { Error: { Code: "Timeout", Message: "Timeout" } };
  }

  private run({ ActionType, Name, QueryInfo }, target, args) {
    if (ActionType === ACTION.instantiate) return target && this.identity(target);
    if (ActionType === ACTION.load) return target && this.load(target, QueryInfo?.Select ?? ["*"]);
    if (ActionType === ACTION.set) return void (this.owner(target, Name)[Name] = args[0]);
    if (ActionType !== ACTION.call) throw new WordError("NotImplemented", `Action type ${ActionType}`);
    if (Name === "_RemoveReference") return void this.references.delete(args[0]);
    if (Name === "_KeepReference") return undefined;
    const value = this.owner(target, Name)[Name](...args);
    return typeof value === "string" ? value : undefined;
  }

  /** Refuses a member that the object lacks, or that is above the requirement set which this Word has. */
  private owner(object, name) {
    if (!object) throw new WordError("ItemNotFound");
    if (REQUIREMENTS[name] && !this.word.supports(...REQUIREMENTS[name]))
      throw new WordError("ApiNotFound", `${name} needs a later Word.`);
    if (!object.isOptions && !(name in object)) throw new WordError("NotImplemented", `The stand-in has no ${name}.`);
    return object;
  }

  private identity(object) {
    if (object === this.document || object.isOptions) return {};
    if (!this.ids.has(object)) this.ids.set(object, `r${++this.word.objects}`);
    this.references.set(this.ids.get(object), object);
    return { _ReferenceId: this.ids.get(object) };
  }

  /** Gives only what was selected, so that a missing `load` fails as it does in Word. */
  private load(object, select) {
    if (object.items) return { ...this.identity(object), _Items: object.items.map((item) => this.load(item, select)) };
    const names = select.flatMap((name) => (name === "*" || name === "items" ? (object.scalars ?? []) : pascal(name)));
    return {
      ...this.identity(object),
      ...Object.fromEntries(names.map((name) => [name, this.owner(object, name)[name]])),
    };
  }
}
