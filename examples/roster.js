// A week's roster: families of variables, soft constraints, and a second objective for fairness.
import { Model, solve, sum } from "boundwise";

const days = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const shifts = [
  { name: "day", staff: 2 },
  { name: "night", staff: 1 },
];
const nurses = [
  { name: "A", mostShifts: 5, wantsOff: ["Sat", "Sun"] },
  { name: "B", mostShifts: 5, wantsOff: ["Mon", "Sat"] },
  { name: "C", mostShifts: 5, wantsOff: ["Wed"] },
  { name: "D", mostShifts: 4, wantsOff: ["Fri", "Sat"] },
  { name: "E", mostShifts: 3, wantsOff: ["Sun"] },
];
const [dayShift, nightShift] = shifts;

const model = new Model();
const works = model.family("works", [nurses, days, shifts], { type: "binary" });
const onDuty = (nurse, day) => sum(shifts, (shift) => works.get(nurse, day, shift));

for (const day of days) {
  for (const shift of shifts) model.add(sum(nurses, (nurse) => works.get(nurse, day, shift)).eq(shift.staff));
}
for (const nurse of nurses) {
  model.add(sum(days, (day) => onDuty(nurse, day)).le(nurse.mostShifts));
  for (const [at, day] of days.entries()) {
    model.add(onDuty(nurse, day).le(1));
    // A night is never followed by a day shift.
    if (at > 0) model.addIf(works.get(nurse, days[at - 1], nightShift), works.get(nurse, day, dayShift).eq(0));
  }
  for (const day of nurse.wantsOff) model.addSoft(onDuty(nurse, day).eq(0), 1);
}

// The first objective is just the penalties. Among the rosters that grant most wishes, share the nights evenly.
const mostNights = model.max(nurses.map((nurse) => sum(days, (day) => works.get(nurse, day, nightShift))));
model.thenMinimize(mostNights);

const { solution } = solve(model);
console.log(`   ${days.map((day) => day.padEnd(6)).join("")}`);
for (const nurse of nurses) {
  const shiftOn = (day) => shifts.find((shift) => solution.value(works.get(nurse, day, shift)) === 1)?.name ?? "-";
  console.log(`${nurse.name}  ${days.map((day) => shiftOn(day).padEnd(6)).join("")}`);
}
console.log(`Wishes refused: ${solution.objective}. Most nights for one nurse: ${solution.value(mostNights)}.`);
