/**
 * Stands in for the package string-width in the bundle. That package takes longer to load than a small model takes to
 * solve, and yargs uses it only to lay out our help, which is plain ASCII.
 */
export default function helpWidth(text: string): number {
  return text.length;
}
