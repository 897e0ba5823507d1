import { ModelError } from "../errors.ts";
import { describe } from "./expression.ts";
import { Model } from "./model.ts";
import { type ModelData, ModelStore } from "./store.ts";

export type { ModelData };

/** The model as it is now. The same object is returned until the model changes, so callers never change it. */
export function modelData(model: Model): ModelData {
  if (!(model instanceof Model)) throw new ModelError(`a Model is needed, not ${describe(model)}`);
  return model.content instanceof ModelStore ? model.content.data() : model.content;
}

/** A model over well-formed data, which is shared and not copied. */
export function modelFromData(data: ModelData): Model {
  const model = new Model();
  model.content = data;
  return model;
}
