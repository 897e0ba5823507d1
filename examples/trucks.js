// Prints a small model that is hard to solve: share some parcels between two trucks, evenly by three measures at once.
// node examples/trucks.js 30 > trucks.lp
import { Model, sum, writeModel } from "boundwise";

const count = Number(process.argv[2] ?? 30);
const model = new Model("trucks");
const onFirst = Array.from({ length: count }, (_, parcel) => model.binary(`first${parcel}`));
let state = 1;
const differences = ["weight", "volume", "value"].map((measure) => {
  const sizes = onFirst.map(() => {
    state = (state * 48271) % 2147483647;
    return 2 * (100 + (state % 900));
  });
  const [over, under] = [model.continuous(`${measure}Over`), model.continuous(`${measure}Under`)];
  const load = sum(onFirst.map((parcel, at) => parcel.times(sizes[at])));
  model.add(
    load
      .minus(over)
      .plus(under)
      .eq(sizes.reduce((total, size) => total + size) / 2),
    measure,
  );
  return over.plus(under);
});
model.minimize(sum(differences));
console.log(writeModel(model, { format: "lp" }));
