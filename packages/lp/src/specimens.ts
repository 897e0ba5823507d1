/*
 * V8 forgets the layout of a class that has no instance left, and with it all the code that it compiled for that layout.
 * A program that solves now and then would start cold after each idle spell, which makes a small solve ten times slower.
 * So the classes with hot loops keep their latest small instance alive. It is never used again.
 */

/** Entries and lines of a matrix. At this size a specimen holds a few megabytes. */
const LARGEST_SPECIMEN = 20_000;

const specimens = new Map<unknown, object>();

/** The instance must hold nothing but the solver's own data: no callback, and no `Model`. */
export function keepSpecimen(instance: object, size: number): void {
  if (size <= LARGEST_SPECIMEN) specimens.set(instance.constructor, instance);
}
